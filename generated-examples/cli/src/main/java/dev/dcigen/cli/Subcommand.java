package dev.dcigen.cli;

import dev.dcigen.cli.io.Terminal;
import dev.dcigen.cli.io.UsageException;
import dev.dcigen.runtime.DciException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** A command. It refuses with a {@link DciException} or a {@link UsageException}. */
@Command(sortOptions = false, abbreviateSynopsis = true, usageHelpWidth = 100)
abstract class Subcommand {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      order = 100,
      description = "Show this help.")
  boolean help;

  abstract void run(Terminal terminal);
}
