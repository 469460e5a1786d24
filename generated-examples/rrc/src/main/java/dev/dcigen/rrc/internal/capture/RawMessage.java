package dev.dcigen.rrc.internal.capture;

import dev.dcigen.rrc.internal.Node;
import dev.dcigen.rrc.internal.capture.carrier.PduType;
import dev.dcigen.rrc.internal.state.MessageSink;
import dev.dcigen.rrc.internal.state.Origin;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Reason;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * UPER that does not say what it is. It is decoded as each type, and those that fit are weighed.
 */
final class RawMessage {
  private static final int MIB_LENGTH = 3;

  private static final List<PduType> TYPES =
      List.of(
          PduType.BCCH_DL_SCH,
          PduType.SIB1,
          PduType.DL_CCCH,
          PduType.DL_DCCH,
          PduType.RECONFIGURATION,
          PduType.CELL_GROUP,
          PduType.MCCH,
          PduType.LTE_DL_DCCH);

  private final Node place;
  private final String label;
  private final int length;

  /** The types that it may be. */
  private final List<Trial> readings;

  private RawMessage(Node place, String label, int length, List<Trial> trials) {
    this.place = place;
    this.label = label;
    this.length = length;
    List<Trial> messages = trials.stream().filter(RawMessage::isMessage).toList();
    boolean exact = messages.stream().anyMatch(trial -> trial.fit() == Trial.Fit.EXACT);
    Trial.Fit best = exact ? Trial.Fit.EXACT : Trial.Fit.PADDED;
    this.readings =
        messages.stream()
            .filter(
                trial -> trial.fit() == best || trial.isWholeCell() || trial.goesOnInRelease18())
            .toList();
  }

  /** Adds the trials to a batch. The result is there once that has run. */
  static Supplier<RawMessage> tryIn(Batch batch, Node place, String label, byte[] bytes) {
    List<Supplier<Trial>> trials = new ArrayList<>();
    if (bytes.length == MIB_LENGTH) {
      trials.add(batch.trialOfPasted(PduType.BCCH_BCH, bytes));
    }
    TYPES.forEach(type -> trials.add(batch.trialOfPasted(type, bytes)));
    return () ->
        new RawMessage(place, label, bytes.length, trials.stream().map(Supplier::get).toList());
  }

  private static boolean isMessage(Trial trial) {
    return switch (trial.type()) {
      case SIB1 -> trial.decoded().has("servingCellConfigCommon");
      case LTE_DL_DCCH -> trial.configures();
      default -> !trial.isPlaceholder();
    };
  }

  boolean decodes() {
    return !readings.isEmpty();
  }

  /** Whether some type accounts for all of its bytes. */
  boolean isFilled() {
    return readings.stream().anyMatch(Trial::fills);
  }

  /** Applies it, and says whether it bears on a configuration. */
  boolean applyTo(MessageSink sink) {
    Trial chosen = choose(sink);
    if (!chosen.fills() && !chosen.goesOnInRelease18()) {
      warn(
          sink,
          "bytes are left over after this %s. If they are a further message or a later release's"
                  .formatted(chosen.type().label())
              + " extension, sizes may be wrong.");
    }
    return chosen.decoded().applyTo(sink, Origin.UNKNOWN, place.line());
  }

  /** What it is or may be, for a refusal. */
  String types() {
    return names(readings);
  }

  private Trial choose(MessageSink sink) {
    if (readings.isEmpty()) {
      throw undecodable();
    }
    List<Trial> named = readings.stream().filter(this::isNamed).toList();
    List<Trial> left = named.isEmpty() ? readings : named;
    if (left.size() == 1) {
      if (named.isEmpty() && isSlight(left.get(0))) {
        warn(
            sink,
            "these %s bytes are taken as a small %s. If they are the start of another message, sizes may be wrong."
                .formatted(length, names(left)));
      }
      return left.get(0);
    }
    List<Trial> likely = left.stream().filter(this::isLikely).toList();
    String doubt = "these " + length + " bytes decode as " + names(left) + ".";
    String advice = " To choose, give them as hex after the type, as in \"%s: HEX\".";
    if (likely.size() != 1) {
      throw place.refusal(Reason.AMBIGUOUS, doubt + advice.formatted(left.get(0).type().label()));
    }
    String type = likely.get(0).type().label();
    warn(sink, doubt + " They are taken as " + type + "." + advice.formatted(type));
    return likely.get(0);
  }

  /** The start of a message of another type is now and then a whole one of these. */
  private static boolean isSlight(Trial trial) {
    boolean anyBits = trial.type() == PduType.CELL_GROUP || trial.type() == PduType.MCCH;
    return anyBits && !trial.isWholeCell();
  }

  private boolean isLikely(Trial trial) {
    return length == MIB_LENGTH ? trial.type() == PduType.BCCH_BCH : trial.configures();
  }

  /** Whether the label has the name of the type, or of the message in it. */
  private boolean isNamed(Trial trial) {
    String message = trial.decoded().root().at("message", "c1").word();
    String type = trial.type() == PduType.BCCH_BCH ? "MIB" : trial.type().label();
    return labelHas(type.replace("-Message", ""))
        || labelHas(trial.type().label())
        || (!message.isEmpty() && labelHas(message));
  }

  private boolean labelHas(String name) {
    return letters(label).contains(letters(name));
  }

  private static String letters(String text) {
    return text.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
  }

  private static String names(List<Trial> trials) {
    return trials.stream().map(trial -> trial.type().label()).collect(Collectors.joining(" or "));
  }

  private DciException undecodable() {
    return place.refusal(
        "these "
            + length
            + " bytes are no MIB, SIB1, downlink RRC message or CellGroupConfig in UPER. They may"
            + " be cut off or ciphered, or start with the header of MAC, RLC or PDCP.");
  }

  private void warn(MessageSink sink, String sentence) {
    sink.warn(place, Origin.UNKNOWN, sentence);
  }
}
