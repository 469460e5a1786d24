package dev.dcigen.inspect.soft;

import dev.dcigen.inspect.Inspection;
import dev.dcigen.inspect.internal.Words;
import dev.dcigen.inspect.internal.receive.Pass;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Reason;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** What a {@link BlindDecoder} found in one block. A CRC that fails is a result too. */
public final class Reception {
  private final Plan plan;
  private final SoftBits bits;
  private final List<Detection> detections = new ArrayList<>();

  Reception(Plan plan, SoftBits bits, List<Pass> passes) {
    this.plan = plan;
    this.bits = bits;
    passes.forEach(pass -> detections.add(new Detection(pass, plan)));
    detections.sort(Comparator.comparingDouble(Detection::support).reversed());
  }

  /** Whether the CRC holds at any size. */
  public boolean crcOk() {
    return !detections.isEmpty();
  }

  /**
   * The payload that is best supported: by the soft bits, by its size, and by a plausible reading.
   *
   * @throws DciException unless {@link #crcOk}
   */
  public Detection best() {
    if (!crcOk()) {
      throw new DciException(Reason.WRONG_CRC, "the CRC failed at every size");
    }
    return detections.get(0);
  }

  /** The other payloads whose CRC holds, the better supported first. */
  public List<Detection> others() {
    return detections.stream().skip(1).toList();
  }

  /** The sizes that were tried, from the least. */
  public List<Integer> sizes() {
    return List.copyOf(plan.sizes.keySet());
  }

  /** The only RNTI value that was tried, where the search gives one. */
  public OptionalInt soughtRnti() {
    return plan.rnti.value();
  }

  /** How many bits checked {@link #best}: 24 for an RNTI that was known, and otherwise 8. */
  public int checkBits() {
    return trust().checkBits();
  }

  /**
   * The chance, at most, that noise passes as {@link #best} did: at any of the sizes that were
   * tried, on any path of the list.
   */
  public double falseAlarmProbability() {
    return trust().falseAlarmProbability();
  }

  /** Why the result may not be right. An {@link Inspection} has its own warnings beside these. */
  public List<String> warnings() {
    List<String> all = new ArrayList<>(bits.warnings());
    if (!crcOk()) {
      bits.silence().ifPresent(all::add);
      all.addAll(plan.warnings());
      return all;
    }
    all.addAll(trust().warnings(!bits.areHard()));
    best().objection.ifPresent(all::add);
    for (Detection other : others()) {
      all.add("the CRC also holds for " + other + ", which " + comparison(other));
    }
    return all;
  }

  /** The code of a smaller size may lie within that of a larger one, so that both fit alike. */
  private String comparison(Detection other) {
    return other.correctedBits() <= best().correctedBits()
        ? "matches the soft bits as well and may be the one that was sent"
        : "has " + Words.count(other.correctedBits(), "bit") + " corrected and is less likely";
  }

  /** At levels 8 and 16, a sentence on why success does not tell which of the two was sent. */
  public Optional<String> levelNote() {
    return crcOk() ? trust().level() : Optional.empty();
  }

  private Trust trust() {
    return new Trust(plan, best().pass);
  }

  /** The best payload, or the sizes at which the CRC failed. */
  @Override
  public String toString() {
    return crcOk() ? best().toString() : "the CRC failed at sizes " + sizes();
  }
}
