package dev.dcigen.cli;

import dev.dcigen.cli.io.Progress;
import dev.dcigen.cli.io.Sentences;
import dev.dcigen.cli.io.Terminal;
import dev.dcigen.cli.io.UsageException;
import dev.dcigen.runtime.DciException;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code dci} command. It exits with 0, 1 where input was refused, or 2 for wrong usage. */
@Command(
    name = "dci",
    description = "Decodes and encodes 5G NR control information (3GPP TS 38.212).",
    synopsisSubcommandLabel = "COMMAND",
    footer = {
      "",
      "Examples:",
      "  dci decode --format 1_0 --rnti SI --coreset0 48 5a02280000",
      "  dci sizes --config sib1.txt --config rrc-setup.json",
      "  dci decode --help"
    })
public final class Dci extends Subcommand {
  private static final List<String> COMMANDS =
      List.of(
          "decode", "encode", "sizes", "layout", "formats", "config", "pin", "crc", "pdcch", "uci",
          "csi");

  @Option(
      names = {"-V", "--version"},
      description = "Show the version.")
  boolean version;

  private Dci() {}

  public static void main(String[] args) {
    TableLoader.startLoading();
    // Picocli would load these classes for types that no option has.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    System.setProperty("picocli.disable.closures", "true");
    // System.out would hide a closed pipe.
    FileOutputStream out = new FileOutputStream(FileDescriptor.out);
    System.exit(run(new Terminal(System.in, out, System.err, Progress::isErrorOnScreen), args));
  }

  static int run(Terminal terminal, String... args) {
    try {
      int status = execute(terminal, args);
      terminal.flush();
      return status;
    } catch (Terminal.OutputFailure e) {
      if (e.isClosedPipe()) {
        return terminal.hasRefused() ? 1 : 0;
      }
      terminal.printError("dci: cannot write the output: " + e.getMessage() + ".");
      return 1;
    }
  }

  private static Subcommand command(String name) {
    return switch (name) {
      case "decode" -> new DecodeCommand();
      case "encode" -> new EncodeCommand();
      case "sizes" -> new SizesCommand();
      case "layout" -> new LayoutCommand();
      case "formats" -> new FormatsCommand();
      case "config" -> new ConfigCommand();
      case "pin" -> new PinCommand();
      case "crc" -> new CrcCommand();
      case "pdcch" -> new PdcchCommand();
      case "uci" -> new UciCommand();
      case "csi" -> new CsiCommand();
      default -> throw new AssertionError(name);
    };
  }

  /** Reading a command's annotations takes time, so only the one that is asked for is built. */
  private static CommandLine parser(String[] args) {
    CommandLine dci = new CommandLine(new Dci());
    boolean known = args.length > 0 && COMMANDS.contains(args[0]);
    for (String name : known ? List.of(args[0]) : COMMANDS) {
      dci.addSubcommand(command(name));
    }
    return dci.setExpandAtFiles(false);
  }

  private static int execute(Terminal terminal, String[] args) {
    CommandLine chosen = parser(args.length > 0 && args[0].equals("help") ? new String[0] : args);
    try {
      List<CommandLine> chain = chosen.parseArgs(helpAsOption(args)).asCommandLineList();
      for (CommandLine each : chain) {
        chosen = each;
        if (each.isUsageHelpRequested()) {
          terminal.println(each.getUsageMessage().stripTrailing());
          return 0;
        }
      }
      if (args.length == 0) {
        terminal.printError(chosen.getUsageMessage().stripTrailing());
        return 2;
      }
      chosen.<Subcommand>getCommand().run(terminal);
    } catch (ParameterException e) {
      List<String> near =
          e instanceof UnmatchedArgumentException unmatched
              ? unmatched.getSuggestions()
              : List.of();
      String hint = near.isEmpty() ? "" : "; the nearest is " + near.get(0);
      return wrongUsage(terminal, e.getCommandLine(), e.getMessage() + hint);
    } catch (UsageException e) {
      return wrongUsage(terminal, chosen, String.valueOf(e.getMessage()));
    } catch (DciException e) {
      terminal.refuse(Sentences.explain(e));
    } catch (Terminal.OutputFailure e) {
      throw e;
    } catch (OutOfMemoryError e) {
      terminal.refuse("the input needs more memory; run java with -Xmx256m or more");
    } catch (RuntimeException | LinkageError e) {
      terminal.refuse(Sentences.internalError(e));
    }
    return terminal.hasRefused() ? 1 : 0;
  }

  /** Takes {@code dci help decode} for {@code dci decode --help}. */
  private static String[] helpAsOption(String[] args) {
    if (args.length == 0 || !args[0].equals("help")) {
      return args;
    }
    String[] moved = Arrays.copyOfRange(args, 1, args.length + 1);
    moved[moved.length - 1] = "--help";
    return moved;
  }

  private static int wrongUsage(Terminal terminal, CommandLine command, String message) {
    terminal.printError(
        "dci: "
            + Sentences.finish(message)
            + " See '"
            + command.getCommandSpec().qualifiedName()
            + " --help'.");
    return 2;
  }

  @Override
  void run(Terminal terminal) {
    if (!version) {
      throw new UsageException("a command is needed: " + String.join(", ", COMMANDS));
    }
    String release = Dci.class.getPackage().getImplementationVersion();
    terminal.println("dci " + Objects.requireNonNullElse(release, "(not packaged)"));
  }
}
