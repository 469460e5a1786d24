package dev.dcigen.rrc.internal.capture;

import dev.dcigen.rrc.internal.capture.carrier.PduType;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Reason;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The PDUs for one run of tshark, written as a capture of exported PDUs. Equal ones are dissected
 * once. What {@link #add} and {@link #trial} return has its value after {@link #run}.
 */
final class Batch {
  // A byte of UPER becomes some 200 of text, and 400 of tree.
  private static final int FULL_BYTES = 64 << 10;
  private static final int FULL_FRAMES = 4000;

  private static final int MAX_FRAME = 256 << 10;
  private static final int EXPORTED_PDU = 252;
  private static final short DISSECTOR_TAG = 12;

  /** Of a probe, all that counts is whether it decodes. */
  private record Key(PduType type, ByteBuffer bytes, boolean probe) {}

  private static final class Frame {
    final Key key;
    final byte[] pdu;
    boolean damaged;
    @Nullable Decoded decoded;

    Frame(Key key, byte[] pdu) {
      this.key = key;
      this.pdu = pdu;
    }

    Decoded decoded() {
      return Objects.requireNonNull(decoded);
    }
  }

  private final String name;
  private final List<Frame> frames = new ArrayList<>();
  private final Map<Key, Frame> distinct = new HashMap<>();
  private final StringBuilder text = new StringBuilder();
  private int bytes;
  private int printed;

  Batch(String name) {
    this.name = name;
  }

  boolean isFull() {
    return bytes >= FULL_BYTES || frames.size() >= FULL_FRAMES;
  }

  Supplier<Decoded> add(PduType type, byte[] pdu) {
    return frame(type, encoded(type, pdu), false)::decoded;
  }

  /** Tshark does not say where a message ends, but fails on it once a byte of it is taken away. */
  Supplier<Trial> trial(PduType type, byte[] message) {
    Supplier<Decoded> whole = add(type, message);
    int unpadded = message.length;
    while (unpadded > 0 && message[unpadded - 1] == 0) {
      unpadded--;
    }
    int taken = mayEndInOctets(type, message) ? 2 : 1;
    Supplier<Boolean> needsAll = needsMore(type, message, message.length - taken);
    Supplier<Boolean> needsAllButZeros = needsMore(type, message, unpadded - taken);
    return () -> new Trial(type, whole.get(), fit(whole.get(), needsAll, needsAllButZeros));
  }

  /**
   * The same where no carrier states the length. A whole message is the same with one more byte.
   */
  Supplier<Trial> trialOfPasted(PduType type, byte[] message) {
    Supplier<Trial> trial = trial(type, message);
    if (!mayEndInOctets(type, message)) {
      return trial;
    }
    byte[] longer = Arrays.copyOf(message, message.length + 1);
    longer[message.length] = (byte) 0xff;
    Supplier<Decoded> extended = add(type, longer);
    return () ->
        trial.get().decoded().root().equals(extended.get().root())
            ? trial.get()
            : new Trial(type, trial.get().decoded(), Trial.Fit.NONE);
  }

  /** Tshark fills up an OCTET STRING that lacks its last few bits, and does not fail. */
  private static boolean mayEndInOctets(PduType type, byte[] message) {
    return !type.isBroadcast() && type != PduType.CELL_GROUP && message.length > 3;
  }

  private static Trial.Fit fit(
      Decoded whole, Supplier<Boolean> needsAll, Supplier<Boolean> needsAllButZeros) {
    if (whole.isDamaged() || whole.isEmpty()) {
      return Trial.Fit.NONE;
    }
    if (needsAll.get()) {
      return Trial.Fit.EXACT;
    }
    return needsAllButZeros.get() ? Trial.Fit.PADDED : Trial.Fit.SHORTER;
  }

  private Supplier<Boolean> needsMore(PduType type, byte[] message, int length) {
    if (length <= 0) {
      return () -> true;
    }
    Frame probe = frame(type, Arrays.copyOf(encoded(type, message), length), true);
    return () -> probe.damaged;
  }

  /**
   * Dissects the frames, if there are any.
   *
   * @param what what the input is, to follow its name in a refusal
   */
  void run(Dissector dissector, String what) {
    try {
      run(dissector);
    } catch (Dissector.Failure e) {
      throw new DciException(
          Reason.UNSUPPORTED,
          name + " is " + what + ", which needs Wireshark's tshark. " + e.getMessage());
    }
  }

  void run(Dissector dissector) {
    if (frames.isEmpty()) {
      return;
    }
    dissector.dissect(pcap(), this::line);
    endFrame();
    if (printed != frames.size()) {
      throw new Dissector.Failure(
          "The program printed " + printed + " of " + frames.size() + " frames. Is it tshark?");
    }
  }

  private void line(String line) {
    if (line.startsWith("Frame ") && line.startsWith("Frame " + (printed + 1) + ":")) {
      endFrame();
      printed++;
    }
    text.append(line).append('\n');
  }

  private void endFrame() {
    if (printed > 0 && printed <= frames.size()) {
      Frame frame = frames.get(printed - 1);
      if (frame.key.probe) {
        frame.damaged = Decoded.showsDamage(text.toString());
      } else {
        frame.decoded = new Decoded(name, text.toString());
      }
    }
    text.setLength(0);
  }

  private Frame frame(PduType type, byte[] pdu, boolean probe) {
    Key key = new Key(type, ByteBuffer.wrap(pdu), probe);
    Frame frame = type == PduType.DATAGRAM ? null : distinct.get(key);
    if (frame == null) {
      frame = new Frame(key, pdu);
      distinct.put(key, frame);
      frames.add(frame);
      bytes += pdu.length;
    }
    return frame;
  }

  /** A SIB1 gets the two bits that choose c1 and systemInformationBlockType1. */
  private static byte[] encoded(PduType type, byte[] pdu) {
    if (type != PduType.SIB1) {
      return pdu;
    }
    byte[] shifted = new byte[pdu.length + 1];
    shifted[0] = 0x40;
    for (int i = 0; i < pdu.length; i++) {
      shifted[i] |= (byte) ((pdu[i] & 0xff) >> 2);
      shifted[i + 1] = (byte) (pdu[i] << 6);
    }
    return shifted;
  }

  private byte[] pcap() {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteBuffer header = ByteBuffer.allocate(24).putInt(0xa1b2c3d4).putInt(0x0002_0004).putLong(0);
    out.writeBytes(header.putInt(MAX_FRAME).putInt(EXPORTED_PDU).array());
    for (Frame frame : frames) {
      byte[] dissector = frame.key.type.dissector().getBytes(StandardCharsets.US_ASCII);
      int padded = (dissector.length + 3) & -4;
      int length = 4 + padded + 4 + frame.pdu.length;
      int kept = Math.min(length, MAX_FRAME);
      ByteBuffer entry = ByteBuffer.allocate(16 + length).putLong(0).putInt(kept).putInt(length);
      entry.putShort(DISSECTOR_TAG).putShort((short) padded).put(Arrays.copyOf(dissector, padded));
      out.write(entry.putInt(0).put(frame.pdu).array(), 0, 16 + kept);
    }
    return out.toByteArray();
  }
}
