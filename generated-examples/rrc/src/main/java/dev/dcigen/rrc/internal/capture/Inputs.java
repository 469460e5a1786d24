package dev.dcigen.rrc.internal.capture;

import dev.dcigen.rrc.internal.Cleaning;
import dev.dcigen.rrc.internal.read.DumpScanner;
import dev.dcigen.rrc.internal.state.MessageSink;
import java.io.IOException;
import java.util.Optional;

/** Sends each input to the reader for its content, and its messages to one sink. */
public final class Inputs {
  private final MessageSink sink;
  private Dissector dissector;

  public Inputs(Dissector dissector, MessageSink sink) {
    this.dissector = dissector;
    this.sink = sink;
  }

  /** Chooses another dissector for the inputs that follow. */
  public void dissectWith(Dissector other) {
    dissector = other;
  }

  /** Applies hex, or a printed dump. */
  public void addText(String name, String text) {
    Cleaning.checkLength(name, text.length());
    Optional<HexText> hex = HexText.of(text);
    if (hex.isPresent()) {
      new UperReader(name, dissector, sink).read(hex.get());
    } else {
      HexContainers containers = new HexContainers(name, dissector, sink);
      DumpScanner.scan(name, text, containers);
      containers.flush();
    }
  }

  /** Applies a capture, or the bytes of a message. */
  public void addBinary(String name, Input input) throws IOException {
    switch (input.content()) {
      case CAPTURE -> CaptureReader.read(name, input.stream(), dissector, sink);
      case BINARY -> new UperReader(name, dissector, sink).read(input.stream());
      default -> throw input.content().refusal(name);
    }
  }
}
