package dev.dcigen.cli.cell;

import dev.dcigen.cli.config.Layers;
import dev.dcigen.inspect.Inspector;

/** The inspector of one configuration, and the files and options behind it. */
public record ConfiguredCell(Inspector inspector, Layers layers) {}
