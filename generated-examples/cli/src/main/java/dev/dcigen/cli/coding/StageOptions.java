package dev.dcigen.cli.coding;

import dev.dcigen.coding.Stage;
import java.util.List;
import java.util.function.Supplier;
import picocli.CommandLine.Option;

/** The option that shows each stage of encoding. */
public final class StageOptions {
  @Option(
      names = "--stages",
      description = "Also show the payload's bits after each stage of encoding, with its clause.")
  boolean wanted;

  /** The stages, if they are asked for. */
  public Stages of(Supplier<List<Stage>> stages) {
    return new Stages(wanted ? stages.get() : List.of());
  }
}
