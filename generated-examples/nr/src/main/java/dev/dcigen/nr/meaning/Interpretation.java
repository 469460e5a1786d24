package dev.dcigen.nr.meaning;

import dev.dcigen.nr.config.CellConfig;
import dev.dcigen.nr.config.MulticastFormat;
import dev.dcigen.nr.config.Rnti;
import dev.dcigen.nr.meaning.internal.Format;
import dev.dcigen.nr.meaning.internal.StandardTable;
import dev.dcigen.runtime.Message;
import dev.dcigen.runtime.Table;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;

/**
 * What one decoded DCI says: the meaning of each field, its special uses, and what looks wrong (TS
 * 38.212, 7.3.1).
 *
 * <p>A table that derives from a standard one gets meanings for the rows that it keeps. A row whose
 * width differs from the standard's has none, and neither has a row whose meaning depends on it.
 * Any other table gets only the warnings about reserved bits and padding.
 */
public final class Interpretation {
  private final Map<String, Meaning> meanings;
  private final Set<SpecialUse> specialUses;
  private final List<Warning> warnings;
  private final Map<String, String> missingKeys;

  private final Map<Integer, Interpretation> cells = new TreeMap<>();

  private Interpretation(Reading reading) {
    reading.cells.forEach((place, cell) -> cells.put(place, new Interpretation(cell)));
    this.meanings = Collections.unmodifiableMap(reading.meanings);
    this.specialUses = Collections.unmodifiableSet(reading.uses);
    this.warnings = List.copyOf(reading.warnings.values());
    this.missingKeys = Collections.unmodifiableMap(reading.missingKeys);
  }

  /**
   * Interprets a message with its codec's configuration. No payload is refused, and a meaning that
   * needs a missing key is left out.
   */
  public static Interpretation of(Message message) {
    Reading reading = new Reading(message);
    if (message.codec().config() instanceof CellConfig cell) {
      Table<?> table = message.codec().descriptor();
      Rnti rnti = rnti(table, cell);
      StandardTable.of(table, rnti).ifPresent(standard -> read(reading, standard, cell, rnti));
    }
    reading.checkSpareRows();
    return new Interpretation(reading);
  }

  private static void read(Reading reading, Table<?> standard, CellConfig cell, Rnti rnti) {
    reading.keepRowsOf(standard);
    String name = standard.name();
    if (name.equals("0_3") || name.equals("1_3")) {
      CellSetGrant.read(reading, cell, name, rnti);
      return;
    }
    Format format =
        switch (name.charAt(2)) {
          case '0' -> Format.FALLBACK;
          case '1' -> Format.FULL;
          default -> Format.COMPACT;
        };
    switch (name.charAt(0)) {
      case '0' -> UplinkGrant.read(reading, PuschMeanings.of(cell, format, rnti));
      case '1' -> new DownlinkGrant(reading, new PdschMeanings(cell, format, rnti)).read();
      default -> {
        MulticastFormat multicast = MulticastFormat.valueOf("FORMAT_" + name);
        new DownlinkGrant(reading, new MulticastMeanings(cell, multicast, rnti)).read();
      }
    }
  }

  /** The configured RNTI type, unless the codec was bound by hand and serves only others. */
  private static Rnti rnti(Table<?> table, CellConfig cell) {
    Rnti configured = cell.pdcch().rnti();
    if (!configured.scrambles(table)) {
      for (Rnti rnti : Rnti.values()) {
        if (rnti != Rnti.OTHER && rnti.scrambles(table)) {
          return rnti;
        }
      }
    }
    return configured;
  }

  /**
   * The meanings by field name, in the order of the fields. A field whose value says it all, such
   * as the HARQ process number, has none. The time domain resource assignment and the antenna ports
   * have one even without any bits.
   */
  public Map<String, Meaning> meanings() {
    return meanings;
  }

  /** The meaning of a field such as {@code tb1.mcs}, if it has one. */
  public Optional<Meaning> meaning(String field) {
    return Optional.ofNullable(meanings.get(field));
  }

  /** The meaning of a field if it has this type: a reserved codepoint has not. */
  public <M extends Meaning> Optional<M> meaning(String field, Class<M> type) {
    Meaning meaning = meanings.get(field);
    return type.isInstance(meaning) ? Optional.of(type.cast(meaning)) : Optional.empty();
  }

  /** The meanings for JSON: each field's name with its {@link Meaning#toMap}. */
  public Map<String, Object> toMap() {
    Map<String, Object> map = new LinkedHashMap<>();
    for (Map.Entry<String, Meaning> entry : meanings.entrySet()) {
      map.put(entry.getKey(), entry.getValue().toMap());
    }
    return Collections.unmodifiableMap(map);
  }

  /**
   * For 0_3 and 1_3, what each scheduled cell gets, by its place in the list of cells. The fields
   * have the names of 0_1 and 1_1, whichever type they have. Empty for any other format.
   */
  public Map<Integer, Interpretation> scheduledCells() {
    return Collections.unmodifiableMap(cells);
  }

  /** What the DCI does beside, or instead of, a dynamic grant. Mostly nothing. */
  public Set<SpecialUse> specialUses() {
    return specialUses;
  }

  /** What a correct sender would not have sent. */
  public List<Warning> warnings() {
    return warnings;
  }

  /** The fields whose meaning was left out for want of a key, each with the first such key. */
  public Map<String, String> missingKeys() {
    return missingKeys;
  }

  @Override
  public String toString() {
    StringJoiner text = new StringJoiner("\n");
    for (SpecialUse use : specialUses) {
      text.add(use.text());
    }
    for (Map.Entry<String, Meaning> entry : meanings.entrySet()) {
      text.add(entry.getKey() + ": " + entry.getValue().text());
    }
    for (Warning warning : warnings) {
      text.add("Warning: " + warning);
    }
    return text.toString();
  }
}
