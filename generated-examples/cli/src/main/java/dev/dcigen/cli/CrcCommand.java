package dev.dcigen.cli;

import dev.dcigen.cli.io.Line;
import dev.dcigen.cli.io.Result;
import dev.dcigen.cli.io.Sentences;
import dev.dcigen.cli.io.Terminal;
import dev.dcigen.inspect.BitOrder;
import dev.dcigen.inspect.Payload;
import dev.dcigen.runtime.BitString;
import dev.dcigen.runtime.Crc;
import dev.dcigen.runtime.DciException;
import java.util.ArrayList;
import java.util.HexFormat;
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
  private static final int MAX_RNTI = 0xffff;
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
      description = "The payload's size without the CRC. Needed unless it is given as bits.")
  @Nullable Integer size;

  @Mixin final PayloadOptions spelling = new PayloadOptions();
  @Mixin final OutputOptions output = new OutputOptions();

  @Parameters(
      paramLabel = "PAYLOAD",
      description = "Bits or hex. Without any, one is read from each line of standard input.")
  List<String> payloads = new ArrayList<>();

  @Override
  void run(Terminal terminal) {
    output.checkNoArguments(payloads);
    spelling.order();
    if (size != null && (size < 1 || size > MAX_SIZE)) {
      throw new DciException("--size is " + size + ", but must be 1 to " + MAX_SIZE);
    }
    Integer rnti = rntiValue == null ? null : rnti(rntiValue);
    if (output.isBatch()) {
      output.run(terminal, line -> answer(line, rnti));
    } else {
      output.runEach(
          terminal,
          spelling.payloads(payloads),
          text -> rnti != null && crc == null ? attach(text, rnti) : recover(text, crc, rnti));
    }
  }

  private Result answer(Line line, @Nullable Integer option) {
    Object value = line.value("rntiValue");
    Integer rnti = value == null ? option : Integer.valueOf(rnti(value.toString()));
    if (rnti != null) {
      return attach(line.text("payload"), rnti);
    }
    String parity = line.text("crc", crc);
    if (parity == null) {
      throw new DciException(
          "the line needs \"rntiValue\" to attach a CRC, or \"crc\" to recover the RNTI");
    }
    return recover(line.text("payload"), parity, null);
  }

  private static int rnti(String text) {
    int value =
        text.matches("0[xX]\\p{XDigit}{1,7}")
            ? Integer.parseInt(text.substring(2), 16)
            : text.matches("[0-9]{1,9}") ? Integer.parseInt(text) : -1;
    if (value < 0 || value > MAX_RNTI) {
      throw new DciException(
          "the RNTI value is "
              + Sentences.quote(text)
              + ", but must be a number from 0 to 65535 (0xffff)");
    }
    return value;
  }

  private Result attach(String text, int rnti) {
    return new Report(Crc.attach(bits(text, 0), rnti), rnti);
  }

  private Result recover(String text, @Nullable String parity, @Nullable Integer expected) {
    BitString sent =
        parity == null
            ? bits(text, Crc.BITS)
            : bits(text, 0)
                .concat(Payload.parse(parity, BitOrder.LEFT, false).bits("a CRC", Crc.BITS));
    String wayOut = "to attach a CRC, give --rnti-value";
    if (sent.length() <= Crc.BITS) {
      throw new DciException(
          "the input has "
              + sent.length()
              + " bits, too few for a payload and its CRC of 24; "
              + wayOut);
    }
    int rnti = Crc.recoverRnti(sent);
    if (rnti == Crc.NO_RNTI) {
      throw new DciException(
          "the CRC fails for every RNTI, so a bit or the payload's size is wrong"
              + (parity == null ? "; " + wayOut : ""));
    }
    if (expected != null && expected != rnti) {
      throw new DciException(
          "the CRC is that of RNTI " + both(rnti) + ", not of " + both(expected));
    }
    return new Report(sent, rnti);
  }

  private BitString bits(String text, int extra) {
    Payload payload = spelling.parse(text);
    if (size != null) {
      return payload.bits(extra == 0 ? "--size" : "--size with the CRC", size + extra);
    }
    return payload
        .asBits()
        .orElseThrow(
            () ->
                new DciException(
                    "only bits show where a payload ends; give its size with --size BITS"));
  }

  private static String both(int rnti) {
    return rnti + " (0x" + HexFormat.of().toHexDigits((short) rnti) + ")";
  }

  private record Report(BitString sent, int rnti) implements Result {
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
      return json;
    }

    @Override
    public void print(Terminal terminal) {
      terminal.println("RNTI      " + both(rnti));
      terminal.println("Payload   " + payload() + "  (" + payload().length() + " bits)");
      terminal.println("CRC       " + parity() + "  (" + BitOrder.RIGHT.hex(parity()) + ")");
      terminal.println("Together  " + sent);
    }
  }
}
