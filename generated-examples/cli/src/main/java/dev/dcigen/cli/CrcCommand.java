package dev.dcigen.cli;

import dev.dcigen.cli.io.Line;
import dev.dcigen.cli.io.Numbers;
import dev.dcigen.cli.io.Result;
import dev.dcigen.cli.io.Terminal;
import dev.dcigen.inspect.BitOrder;
import dev.dcigen.inspect.Payload;
import dev.dcigen.runtime.BitString;
import dev.dcigen.runtime.Crc;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Reason;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "crc",
    description = "Attach a CRC for an RNTI, or recover the RNTI from payload and CRC.",
    footer = {
      "",
      "With --rnti-value it attaches the 24 bits of TS 38.212, 7.3.2, or checks those of --crc.",
      "Without it, it recovers the RNTI from --crc, or from the last 24 bits of the input.",
      "Example: dci crc --rnti-value 0xffff --size 39 5a02280000"
    })
final class CrcCommand extends Subcommand {
  private static final int MAX_SIZE = 1 << 16;

  @Option(
      names = {"--rnti-value", "--rnti"},
      paramLabel = "N",
      description = "The RNTI, 0 to 65535, in decimal or with 0x.")
  @Nullable String rntiValue;

  @Option(names = "--crc", paramLabel = "CRC", description = "24 bits, or 6 hex digits.")
  @Nullable String crc;

  @Option(
      names = "--size",
      paramLabel = "BITS",
      description = "The payload's size without the CRC. Needed unless bits or the log show it.")
  @Nullable Integer size;

  @Mixin final PayloadOptions spelling = new PayloadOptions();
  @Mixin final OutputOptions output = new OutputOptions();

  @Parameters(
      paramLabel = "PAYLOAD",
      description =
          "Bits, hex or a log's line. Without any, standard input has one on each line, or is a log.")
  List<String> payloads = new ArrayList<>();

  @Override
  void run(Terminal terminal) {
    output.checkNoArguments(payloads);
    spelling.order();
    checkSize("--size", size);
    Integer rnti = rntiValue == null ? null : Numbers.rnti(rntiValue);
    if (output.isBatch()) {
      output.run(terminal, line -> answer(line, rnti));
    } else {
      output.runEach(
          terminal,
          spelling.payloads(payloads),
          text -> answer(spelling.parse(text, Line.NONE), rnti),
          dci -> answer(spelling.payload(dci), rnti));
    }
  }

  private static void checkSize(String name, @Nullable Integer size) {
    if (size != null && (size < 1 || size > MAX_SIZE)) {
      throw new DciException(
          Reason.OUT_OF_RANGE, name + " is " + size + ", but must be 1 to " + MAX_SIZE);
    }
  }

  private Result answer(Payload payload, @Nullable Integer option) {
    CrcInput input = new CrcInput(payload, "--size", size);
    Integer rnti = input.rnti(option);
    if (crc != null) {
      return recover(input.withParity(crc), rnti, input, "");
    }
    if (rnti != null) {
      return attach(input, rnti);
    }
    if (payload.logged().isPresent()) {
      throw new DciException(
          Reason.MISSING_KEY,
          "the log's line has neither RNTI nor CRC; give --rnti-value or --crc");
    }
    return recover(input.endingInParity(), null, input, "; to attach a CRC, give --rnti-value");
  }

  private Result answer(Line line, @Nullable Integer option) {
    Integer bits = line.count("size", size);
    checkSize("size", bits);
    CrcInput input = new CrcInput(spelling.parse(line.text("payload"), line), "size", bits);
    Object value = line.value("rntiValue");
    Integer given = value == null ? option : Integer.valueOf(Numbers.rnti(value.toString()));
    if (given != null) {
      return attach(input, given);
    }
    Integer logged = input.rnti(null);
    String parity = line.text("crc", crc);
    if (parity != null) {
      return recover(input.withParity(parity), logged, input, "");
    }
    if (logged == null) {
      throw new DciException(
          Reason.MISSING_KEY,
          "the line needs \"rntiValue\" to attach a CRC, or \"crc\" to recover the RNTI");
    }
    return attach(input, logged);
  }

  private static Result attach(CrcInput input, int rnti) {
    return new Report(Crc.attach(input.payload(), rnti), rnti, input.warnings(rnti));
  }

  private static Result recover(
      BitString sent, @Nullable Integer expected, CrcInput input, String wayOut) {
    if (sent.length() <= Crc.BITS) {
      throw new DciException(
          Reason.WRONG_LENGTH,
          "the input has "
              + sent.length()
              + " bits, too few for a payload and its CRC of 24"
              + wayOut);
    }
    int rnti = Crc.recoverRnti(sent);
    if (rnti == Crc.NO_RNTI) {
      throw new DciException(
          Reason.MISMATCH,
          "the CRC fails for every RNTI, so a bit or the payload's size is wrong" + wayOut);
    }
    if (expected != null && expected != rnti) {
      throw new DciException(
          Reason.MISMATCH,
          "the CRC is that of RNTI "
              + Numbers.inBothForms(rnti)
              + ", not of "
              + Numbers.inBothForms(expected));
    }
    return new Report(sent, rnti, input.warnings(rnti));
  }

  private record Report(BitString sent, int rnti, List<String> warnings) implements Result {
    private BitString payload() {
      return sent.slice(0, sent.length() - Crc.BITS);
    }

    private BitString parity() {
      return sent.slice(sent.length() - Crc.BITS, Crc.BITS);
    }

    @Override
    public Map<String, Object> json() {
      Map<String, Object> json = new LinkedHashMap<>();
      json.put("payload", payload());
      json.put("rntiValue", rnti);
      json.put("crc", parity());
      if (!warnings.isEmpty()) {
        json.put("warnings", warnings);
      }
      return json;
    }

    @Override
    public void print(Terminal terminal) {
      terminal.println("RNTI      " + Numbers.inBothForms(rnti));
      terminal.println("Payload   " + payload() + "  (" + payload().length() + " bits)");
      terminal.println("CRC       " + parity() + "  (" + BitOrder.RIGHT.hex(parity()) + ")");
      terminal.println("Together  " + sent);
      Result.printWarnings(terminal, warnings);
    }
  }
}
