package dev.dcigen.nr.meaning;

import dev.dcigen.nr.config.CellConfig;
import dev.dcigen.nr.config.MulticastFormat;
import dev.dcigen.nr.config.Rnti;
import dev.dcigen.nr.dci.Dci0_0;
import dev.dcigen.nr.dci.Dci0_0Tc;
import dev.dcigen.nr.dci.Dci0_1;
import dev.dcigen.nr.dci.Dci0_2;
import dev.dcigen.nr.dci.Dci1_0;
import dev.dcigen.nr.dci.Dci1_0Paging;
import dev.dcigen.nr.dci.Dci1_0Ra;
import dev.dcigen.nr.dci.Dci1_0Si;
import dev.dcigen.nr.dci.Dci1_0Tc;
import dev.dcigen.nr.dci.Dci1_1;
import dev.dcigen.nr.dci.Dci1_2;
import dev.dcigen.nr.dci.Dci4_0;
import dev.dcigen.nr.dci.Dci4_1;
import dev.dcigen.nr.dci.Dci4_2;
import dev.dcigen.runtime.Message;
import dev.dcigen.runtime.Table;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;

/**
 * What one decoded DCI says: the meaning of each field, its special uses, and what looks wrong (TS
 * 38.212, 7.3.1).
 *
 * <p>Fields are found by name, so a table that derives from a standard one gets meanings for the
 * rows that it keeps. Any other table gets only the warnings about reserved bits and padding.
 */
public final class Interpretation {
  private final Map<String, Meaning> meanings;
  private final Set<SpecialUse> specialUses;
  private final List<Warning> warnings;
  private final Map<String, String> missingKeys;

  private Interpretation(Reading reading) {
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
      String name = standardName(table);
      Format format =
          name.endsWith("_0")
              ? Format.FALLBACK
              : name.endsWith("_1") ? Format.FULL : Format.COMPACT;
      switch (name) {
        case "0_0", "0_1", "0_2" ->
            UplinkGrant.of(reading, PuschMeanings.of(cell, format, rnti)).read();
        case "1_0", "1_1", "1_2" ->
            new DownlinkGrant(reading, new PdschMeanings(cell, format, rnti)).read();
        case "4_0", "4_1", "4_2" -> {
          MulticastFormat multicast = MulticastFormat.valueOf("FORMAT_" + name);
          new DownlinkGrant(reading, new MulticastMeanings(cell, multicast, rnti)).read();
        }
        default -> {}
      }
    }
    reading.checkSpareRows();
    return new Interpretation(reading);
  }

  /** The name of the standard format that a table is, or derives from. */
  private static String standardName(Table<?> table) {
    String name = table.name();
    if (Set.of("0_0", "0_1", "0_2", "1_0", "1_1", "1_2", "4_0", "4_1", "4_2").contains(name)) {
      return name;
    }
    Class<?> type = table.type();
    for (Map.Entry<Class<?>, String> standard : standardTables().entrySet()) {
      if (standard.getKey().isAssignableFrom(type)) {
        return standard.getValue();
      }
    }
    return name;
  }

  private static Map<Class<?>, String> standardTables() {
    Map<Class<?>, String> tables = new HashMap<>();
    for (Class<?> type :
        List.of(Dci1_0.class, Dci1_0Paging.class, Dci1_0Si.class, Dci1_0Ra.class, Dci1_0Tc.class)) {
      tables.put(type, "1_0");
    }
    tables.put(Dci0_0.class, "0_0");
    tables.put(Dci0_0Tc.class, "0_0");
    tables.put(Dci0_1.class, "0_1");
    tables.put(Dci0_2.class, "0_2");
    tables.put(Dci1_1.class, "1_1");
    tables.put(Dci1_2.class, "1_2");
    tables.put(Dci4_0.class, "4_0");
    tables.put(Dci4_1.class, "4_1");
    tables.put(Dci4_2.class, "4_2");
    return tables;
  }

  /** The configured RNTI type, unless the codec was bound by hand and serves only others. */
  private static Rnti rnti(Table<?> table, CellConfig cell) {
    Rnti configured = cell.pdcch().rnti();
    if (!table.rntis().contains(configured.spelling())) {
      for (Rnti rnti : Rnti.values()) {
        if (table.rntis().contains(rnti.spelling())) {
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
