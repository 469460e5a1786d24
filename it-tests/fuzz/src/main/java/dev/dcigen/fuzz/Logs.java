package dev.dcigen.fuzz;

import dev.dcigen.cli.io.PayloadLines;
import dev.dcigen.cli.io.Terminal;
import dev.dcigen.inspect.CrcStatus;
import dev.dcigen.inspect.LoggedDci;
import dev.dcigen.inspect.Payload;
import dev.dcigen.runtime.DciException;
import java.io.ByteArrayInputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;

/**
 * Reads a text as a log, and as one pasted payload. Each DCI is found once, in the lines' order.
 */
public final class Logs implements PayloadLines.Taker {
  /** What the bytes from 0x80 on stand for, since a fuzzer does not get through long patterns. */
  private static final List<String> PHRASES =
      List.of(
          "DCI has 39 bits and the payload is ",
          "DCI: payloadSize = 44 | payload = ",
          "DCI PDU: [0]->0x1 [1]->0x",
          "nr_extract_dci_info : dci_pdu 1, size 39, format ",
          "Received dci indication (rnti 1,dci format 7,n_CCE 0,payloadSize 39,payload ",
          ", is rnti: 0 )",
          "[PHY ] [I] PDCCH: rnti=0x4601 format=1_1",
          "\n  size=39",
          "\n    0000: 5a 02",
          "PDCCH Tx: K=63;\n",
          "PDCCH Tx: c=",
          "PDCCH Rx: c=",
          "PDCCH Rx: CRC={6700b3, 6700b3}; msg=",
          "\n[5a 02 28 00 00 ",
          "cf fe 98 ];\n",
          "| C_RNTI| UL_0_1| LEVEL_1| ",
          "1|0x00000000|0x00000000|0x0000000");

  private long lastLine;

  private Logs() {}

  /** Jazzer's entry point. */
  public static void fuzzerTestOneInput(byte[] input) {
    StringBuilder text = new StringBuilder();
    for (byte each : input) {
      text.append(each < 0 ? PHRASES.get(-each % PHRASES.size()) : (char) each);
    }
    OutputStream nowhere = OutputStream.nullOutputStream();
    byte[] bytes = text.toString().getBytes(StandardCharsets.UTF_8);
    Logs taker = new Logs();
    try {
      PayloadLines.read(new Terminal(new ByteArrayInputStream(bytes), nowhere, nowhere), taker);
      Payload.parse(text.toString());
    } catch (DciException refused) {
      // That is an answer.
    }
  }

  @Override
  public void text(long line, String text) {
    advance(line);
  }

  @Override
  public void logged(LoggedDci dci) {
    if (dci.showsPayload() && dci.crc() == CrcStatus.GOOD) {
      advance(dci.line());
    }
    try {
      dci.payload().bits("the format", dci.size().orElse(39));
    } catch (DciException refused) {
      // So is this.
    }
  }

  @Override
  public void unreadable(long line, DciException cause) {
    advance(line);
  }

  private void advance(long line) {
    if (line <= lastLine) {
      throw new AssertionError("line " + line + " is answered after line " + lastLine);
    }
    lastLine = line;
  }
}
