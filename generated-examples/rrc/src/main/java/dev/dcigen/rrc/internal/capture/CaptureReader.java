package dev.dcigen.rrc.internal.capture;

import dev.dcigen.rrc.internal.Node;
import dev.dcigen.rrc.internal.capture.carrier.CaptureFile;
import dev.dcigen.rrc.internal.capture.carrier.Findings;
import dev.dcigen.rrc.internal.capture.carrier.Loss;
import dev.dcigen.rrc.internal.capture.carrier.PduType;
import dev.dcigen.rrc.internal.state.MessageSink;
import dev.dcigen.rrc.internal.state.Origin;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Streams a capture: its RRC messages go to tshark in batches, and from there to the sink. */
final class CaptureReader implements Findings {
  private static final int MAX_WAITING = 20_000;
  private static final int MAX_BROADCASTS = 256;

  /** How many datagrams a run gets again from the one before, for RLC segments that span both. */
  private static final int OVERLAP = 32;

  private record Broadcast(PduType type, ByteBuffer bytes, Map<Origin.Id, Long> cell) {}

  private final String name;
  private final Dissector dissector;
  private final MessageSink sink;
  private final CaptureSummary summary;
  private final List<Runnable> waiting = new ArrayList<>();
  private final Deque<byte[]> datagrams = new ArrayDeque<>();

  /** Those since the last message for a UE, each once, in the order of its latest repeat. */
  private final Map<Broadcast, Runnable> broadcasts = new LinkedHashMap<>();

  private Batch batch;

  private CaptureReader(String name, Dissector dissector, MessageSink sink) {
    this.name = name;
    this.dissector = dissector;
    this.sink = sink;
    this.summary = new CaptureSummary(name);
    this.batch = new Batch(name);
  }

  /** Applies the messages of a pcap or pcapng file. */
  static void read(String name, InputStream in, Dissector dissector, MessageSink sink)
      throws IOException {
    CaptureReader reader = new CaptureReader(name, dissector, sink);
    CaptureFile.read(in, reader);
    reader.queueBroadcasts();
    reader.run();
    reader.summary.conclude(sink);
  }

  @Override
  public void message(PduType type, byte[] bytes, Origin origin) {
    if (type.isBroadcast()) {
      broadcast(type, bytes, origin);
    } else {
      queueBroadcasts();
      queue(type, bytes, type.isUplink() ? origin.inUplink() : origin);
    }
  }

  @Override
  public void other(String traffic) {
    summary.count(traffic);
  }

  @Override
  public void lost(Loss loss, int frame) {
    summary.lose(loss, frame);
  }

  private void broadcast(PduType type, byte[] bytes, Origin origin) {
    if (type == PduType.BCCH_BCH && bytes.length > 0) {
      bytes[0] &= (byte) 0x81; // MIBs that differ in systemFrameNumber alone are the same.
    }
    Broadcast broadcast = new Broadcast(type, ByteBuffer.wrap(bytes), origin.ids());
    Runnable first = broadcasts.remove(broadcast);
    broadcasts.put(broadcast, first == null ? () -> queue(type, bytes, origin) : first);
    if (broadcasts.size() >= MAX_BROADCASTS) {
      queueBroadcasts();
    }
  }

  private void queueBroadcasts() {
    broadcasts.values().forEach(Runnable::run);
    broadcasts.clear();
  }

  private void queue(PduType type, byte[] bytes, Origin origin) {
    if (batch.isFull() || waiting.size() >= MAX_WAITING) {
      run();
    }
    if (type == PduType.DATAGRAM) {
      datagrams.add(bytes);
      if (datagrams.size() > OVERLAP) {
        datagrams.remove();
      }
    }
    if (type == PduType.DL_DCCH || type == PduType.LTE_DL_DCCH) {
      Supplier<Trial> trial = batch.trial(type, bytes);
      waiting.add(() -> applyUnlessCiphered(trial.get(), origin));
    } else {
      Supplier<Decoded> decoded = batch.add(type, bytes);
      waiting.add(() -> apply(type, decoded.get(), origin));
    }
  }

  private void run() {
    batch.run(dissector, "a capture");
    waiting.forEach(Runnable::run);
    waiting.clear();
    batch = new Batch(name);
    datagrams.forEach(datagram -> batch.add(PduType.DATAGRAM, datagram));
  }

  /** Ciphered bytes are dissected into some message too, but seldom into one of their length. */
  private void applyUnlessCiphered(Trial trial, Origin origin) {
    if (trial.fills() || trial.isWholeCell() || trial.isOpenEnded()) {
      apply(trial.type(), trial.decoded(), origin);
    } else {
      unreadable(trial.type(), origin);
    }
  }

  private void apply(PduType type, Decoded decoded, Origin origin) {
    if (decoded.hasRlcGap()) {
      lost(Loss.RLC, origin.frame());
    }
    if (decoded.has("dlDedicatedMessageSegment-r16")) {
      lost(Loss.RRC_SEGMENTS, origin.frame());
    }
    if (!type.isEnvelope() && (decoded.isDamaged() || decoded.isEmpty())) {
      if (!type.isUplink()) {
        lost(Loss.UNDECODED, origin.frame());
      }
      return;
    }
    if (decoded.applyTo(sink, origin, origin.frame())) {
      summary.found(type);
    } else {
      summary.count(type.label());
    }
    if (decoded.isDamaged()) {
      unreadable(type, decoded.origin(origin));
    }
  }

  private void unreadable(PduType type, Origin origin) {
    summary.unreadable(origin.frame());
    sink.unreadable(new Node(type.label(), "", List.of(), name, origin.frame()), origin);
  }
}
