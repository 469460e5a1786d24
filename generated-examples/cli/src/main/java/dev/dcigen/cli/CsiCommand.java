package dev.dcigen.cli;

import dev.dcigen.cli.io.Terminal;
import dev.dcigen.cli.io.UsageException;
import picocli.CommandLine.Command;

@Command(
    name = "csi",
    description = "Decode and encode CSI reports, and show their layouts and sizes.",
    synopsisSubcommandLabel = "COMMAND",
    subcommands = {
      CsiDecodeCommand.class,
      CsiEncodeCommand.class,
      CsiLayoutCommand.class,
      CsiSizesCommand.class
    })
final class CsiCommand extends Subcommand {
  @Override
  void run(Terminal terminal) {
    throw new UsageException("a command is needed: csi decode, csi encode, csi layout, csi sizes");
  }
}
