package dev.dcigen.processor.declared;

import dev.dcigen.processor.report.Source;

/** An annotation's string, and where it stands. */
public record Text(String value, Source source) {}
