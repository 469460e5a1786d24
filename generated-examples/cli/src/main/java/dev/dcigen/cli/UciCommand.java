package dev.dcigen.cli;

import dev.dcigen.cli.io.Terminal;
import dev.dcigen.cli.io.UsageException;
import picocli.CommandLine.Command;

@Command(
    name = "uci",
    description = "Turn UCI into its coded bits, and soft bits into UCI.",
    synopsisSubcommandLabel = "COMMAND",
    subcommands = {UciEncodeCommand.class, UciDecodeCommand.class})
final class UciCommand extends Subcommand {
  @Override
  void run(Terminal terminal) {
    throw new UsageException("a command is needed: uci encode, uci decode");
  }
}
