package dev.dcigen.rrc.internal.capture;

import dev.dcigen.rrc.internal.Node;
import dev.dcigen.rrc.internal.capture.carrier.Loss;
import dev.dcigen.rrc.internal.capture.carrier.PduType;
import dev.dcigen.rrc.internal.state.MessageSink;
import dev.dcigen.rrc.internal.state.Origin;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Reason;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** What a capture lacks and what else it holds, for the warnings or the refusal at its end. */
final class CaptureSummary {
  private static final int MAX_KINDS = 12;

  private record Frames(int first, long count) {
    Frames plus(Frames more) {
      return new Frames(Math.min(first, more.first), count + more.count);
    }

    String others() {
      return count == 1 ? "" : " (and " + (count - 1) + " more)";
    }
  }

  private final String name;
  private final Map<String, Long> traffic = new LinkedHashMap<>();
  private final Map<Loss, Frames> losses = new EnumMap<>(Loss.class);
  private Frames unreadable = new Frames(Integer.MAX_VALUE, 0);
  private boolean hasMib;
  private boolean hasMore;

  CaptureSummary(String name) {
    this.name = name;
  }

  /** Notes a frame that configures nothing. */
  void count(String kind) {
    boolean listed = traffic.size() < MAX_KINDS || traffic.containsKey(kind);
    traffic.merge(listed ? kind : "others", 1L, Long::sum);
  }

  /** Notes a message that bears on a configuration. */
  void found(PduType type) {
    hasMib |= type == PduType.BCCH_BCH;
    hasMore |= type != PduType.BCCH_BCH;
  }

  void lose(Loss loss, int frame) {
    losses.merge(loss, new Frames(frame, 1), Frames::plus);
  }

  void unreadable(int frame) {
    unreadable = unreadable.plus(new Frames(frame, 1));
  }

  /** Warns of each kind of loss, or refuses a capture that has nothing to go by. */
  void conclude(MessageSink sink) {
    boolean whole = losses.isEmpty() && unreadable.count == 0;
    if (!hasMore && !(hasMib && whole)) {
      throw new DciException(whole ? Reason.UNSUPPORTED : Reason.MALFORMED, refusal());
    }
    losses.forEach(
        (loss, frames) ->
            sink.warn(
                Node.ABSENT,
                Origin.UNKNOWN,
                sentence(loss.clause(), frames)
                    + " If a lost message changed the cell, sizes may be wrong."));
  }

  private String refusal() {
    List<String> sentences = new ArrayList<>();
    sentences.add(name + " holds no RRC message with a SIB1 or a cell group that can be read.");
    if (!traffic.isEmpty()) {
      sentences.add(
          traffic.entrySet().stream()
              .map(kind -> kind.getKey() + " (" + kind.getValue() + ")")
              .collect(Collectors.joining(", ", "Its frames have: ", ".")));
    }
    losses.forEach((loss, frames) -> sentences.add(sentence(loss.clause(), frames)));
    if (unreadable.count > 0) {
      sentences.add(sentence("this message is ciphered or damaged", unreadable));
    }
    if (sentences.size() == 1) {
      sentences.add("It has no frames.");
    }
    return String.join(" ", sentences);
  }

  private String sentence(String clause, Frames frames) {
    return name + ":" + frames.first + ": " + clause + frames.others() + ".";
  }
}
