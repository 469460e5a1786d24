package dev.dcigen.rrc.internal.capture;

import dev.dcigen.rrc.internal.Node;
import dev.dcigen.rrc.internal.state.MessageSink;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Reason;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Supplier;

/** Reads a file that is nothing but UPER: one message as bytes, or one or more as hex. */
final class UperReader {
  /** More than the five segments of 9000 bytes that an RRC message may have (TS 38.331, 6.2.2). */
  private static final int MAX_BYTES = 48 << 10;

  private static final int MAX_MESSAGES = 200;

  private final String name;
  private final Dissector dissector;
  private final MessageSink sink;

  UperReader(String name, Dissector dissector, MessageSink sink) {
    this.name = name;
    this.dissector = dissector;
    this.sink = sink;
  }

  /** Applies the one message in a stream. */
  void read(InputStream in) throws IOException {
    byte[] bytes = in.readNBytes(MAX_BYTES + 1);
    if (bytes.length > MAX_BYTES) {
      throw new DciException(
          Reason.UNSUPPORTED,
          name + " is binary, but is no pcap or pcapng capture, and too long for an RRC message.");
    }
    HexText.Piece whole = new HexText.Piece(1, "", HexFormat.of().formatHex(bytes));
    apply(decode(List.of(whole), "binary, perhaps an RRC message in UPER"));
  }

  /** A line may be a message or a part of one, so the first parting whose messages all fit wins. */
  void read(HexText text) {
    if (text.misplacedRow() > 0) {
      throw place(text.misplacedRow())
          .refusal("the offset does not follow from the row before, so the hex dump is cut.");
    }
    List<List<HexText.Piece>> partings = text.partings();
    HexText.Piece whole = partings.get(0).get(0);
    if (whole.digits().length() % 2 != 0) {
      throw place(whole.line()).refusal("the hex has an odd number of digits, so it is cut off.");
    }
    if (whole.digits().length() > 2 * MAX_BYTES) {
      throw place(whole.line())
          .refusal(
              Reason.UNSUPPORTED,
              "the hex is longer than the limit of " + (MAX_BYTES >> 10) + " KiB.");
    }
    List<RawMessage> best = List.of();
    for (List<HexText.Piece> pieces : partings.stream().filter(UperReader::isPossible).toList()) {
      List<RawMessage> messages = decode(pieces, "raw UPER in hex");
      if (messages.stream().allMatch(RawMessage::isFilled)) {
        best = messages;
        break;
      }
      if (best.isEmpty() || isBetter(messages, best)) {
        best = messages;
      }
    }
    apply(best);
  }

  private static boolean isPossible(List<HexText.Piece> pieces) {
    return pieces.size() <= MAX_MESSAGES
        && pieces.stream().allMatch(piece -> piece.digits().length() % 2 == 0);
  }

  /** A finer parting is better if all of it decodes, or if it starts with a whole message. */
  private static boolean isBetter(List<RawMessage> finer, List<RawMessage> coarser) {
    return finer.stream().allMatch(RawMessage::decodes)
        || (finer.get(0).isFilled() && !coarser.get(0).isFilled());
  }

  private List<RawMessage> decode(List<HexText.Piece> pieces, String what) {
    List<RawMessage> messages = new ArrayList<>();
    while (messages.size() < pieces.size()) {
      Batch batch = new Batch(name);
      List<Supplier<RawMessage>> tried = new ArrayList<>();
      for (int i = messages.size(); i < pieces.size() && !batch.isFull(); i++) {
        HexText.Piece piece = pieces.get(i);
        byte[] bytes = HexFormat.of().parseHex(piece.digits());
        tried.add(RawMessage.tryIn(batch, place(piece.line()), piece.label(), bytes));
      }
      batch.run(dissector, what);
      tried.forEach(message -> messages.add(message.get()));
    }
    return messages;
  }

  private void apply(List<RawMessage> messages) {
    boolean found = false;
    for (RawMessage message : messages) {
      found |= message.applyTo(sink);
    }
    if (!found) {
      throw new DciException(
          Reason.UNSUPPORTED,
          name + " is a " + messages.get(0).types() + " that holds no MIB, SIB1 or cell group.");
    }
  }

  private Node place(int line) {
    return new Node("", "", List.of(), name, line);
  }
}
