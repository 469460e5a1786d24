package dev.dcigen.cli;

import dev.dcigen.cli.io.Terminal;
import dev.dcigen.cli.io.UsageException;
import picocli.CommandLine.Command;

@Command(
    name = "pdcch",
    description = "Turn a DCI into its coded bits, and soft bits into a DCI.",
    synopsisSubcommandLabel = "COMMAND",
    subcommands = {PdcchEncodeCommand.class, PdcchDecodeCommand.class})
final class PdcchCommand extends Subcommand {
  @Override
  void run(Terminal terminal) {
    throw new UsageException("a command is needed: pdcch encode, pdcch decode");
  }
}
