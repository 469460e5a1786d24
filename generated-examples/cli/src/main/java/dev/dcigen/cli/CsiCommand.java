package dev.dcigen.cli;

import dev.dcigen.cli.io.Terminal;
import dev.dcigen.cli.io.UsageException;
import picocli.CommandLine.Command;

@Command(
    name = "csi",
    description = "Decode and encode CSI reports.",
    synopsisSubcommandLabel = "COMMAND",
    subcommands = {CsiDecodeCommand.class, CsiEncodeCommand.class})
final class CsiCommand extends Subcommand {
  @Override
  void run(Terminal terminal) {
    throw new UsageException("a command is needed: csi decode, csi encode");
  }
}
