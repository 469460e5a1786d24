package dev.dcigen.rrc.internal.read.wireshark;

import dev.dcigen.rrc.internal.read.text.Lines;
import dev.dcigen.rrc.internal.read.text.OriginLines;
import dev.dcigen.rrc.internal.state.MessageSink;

/** One frame of {@code tshark -V}, which unlike a dump need not hold a message. */
public final class WiresharkFrame {
  private WiresharkFrame() {}

  /** Hands each message in the text to the sink. */
  public static void read(String name, String text, MessageSink sink) {
    Lines lines = new Lines(name, text);
    OriginLines origins = new OriginLines();
    while (!lines.ended()) {
      lines.startMessage();
      if (WiresharkReader.startsAt(lines)) {
        new WiresharkReader(lines).read(sink, origins.ofPacket());
      } else {
        origins.note(lines.line());
        lines.advance();
      }
    }
  }
}
