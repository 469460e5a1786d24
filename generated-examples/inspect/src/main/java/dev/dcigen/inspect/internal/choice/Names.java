package dev.dcigen.inspect.internal.choice;

import dev.dcigen.nr.Formats;
import dev.dcigen.nr.config.Rnti;
import dev.dcigen.nr.config.SearchSpace;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Reason;
import dev.dcigen.runtime.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Looks up the names of formats and RNTI types, as users spell them. */
public final class Names {
  private static final Names STANDARD = new Names(Formats.standard());

  private final Formats formats;
  private final Map<String, List<Use>> usesByFormat = new ConcurrentHashMap<>();

  private Names(Formats formats) {
    this.formats = formats;
  }

  public static Names of(Formats formats) {
    return formats.equals(STANDARD.formats) ? STANDARD : new Names(formats);
  }

  public Formats formats() {
    return formats;
  }

  RntiTypes rnti(String spelling) {
    return RntiNames.parse(spelling, formats.tables());
  }

  /** A format's own name, so that {@code 1-0}, {@code DCI1_0} and {@code sci1a} are understood. */
  String name(String spelling) {
    for (Table<?> table : formats.tables()) {
      if (table.name().equals(spelling)) {
        return spelling;
      }
    }
    String letters = simplified(spelling);
    for (Table<?> table : formats.tables()) {
      if (simplified(table.name()).equals(letters)) {
        return table.name();
      }
    }
    return formats.get(spelling, Rnti.C).name(); // It refuses, with the names that there are.
  }

  private static String simplified(String format) {
    StringBuilder letters = new StringBuilder();
    for (char c : format.toLowerCase(Locale.ROOT).toCharArray()) {
      if (Character.isLetterOrDigit(c)) {
        letters.append(c);
      }
    }
    return letters.toString().replace("dci", "").replace("format", "");
  }

  /** C-RNTI, or the first type of a format that has no C-RNTI. */
  RntiTypes usualRnti(String format) {
    // A vendor's own format of one of these names comes before the standard's, which has C-RNTI.
    boolean mayBeOwn = format.equals("0_3") || format.equals("1_3");
    if (mayBeOwn || formats.find(format, Rnti.C).isEmpty()) {
      for (Table<?> table : formats.tables()) {
        if (table.name().equals(format)) {
          return RntiTypes.named(RntiNames.of(table).get(0));
        }
      }
    }
    return RntiTypes.of(Rnti.C);
  }

  /** A format with each of these types that it has, in each search space. There is at least one. */
  public List<Use> uses(String format, RntiTypes rnti) {
    List<Use> uses = new ArrayList<>();
    for (Use use : usesByFormat.computeIfAbsent(format, this::allUses)) {
      if (!use.onPdcch() || rnti.allows(use)) {
        uses.add(use);
      }
    }
    if (uses.isEmpty()) {
      throw lacks(format, rnti);
    }
    return uses;
  }

  private List<Use> allUses(String format) {
    List<Use> uses = new ArrayList<>();
    for (Rnti rnti : Rnti.values()) {
      for (Table<?> table : tables(format, rnti)) {
        // A table that is not sent on PDCCH has one use, whatever the RNTI.
        if (rnti == Rnti.C || !table.rntis().isEmpty()) {
          for (SearchSpace space : Formats.searchSpaces(table, rnti)) {
            uses.addAll(Use.of(formats, table, rnti, space));
          }
        }
      }
    }
    return uses;
  }

  /** Several tables of one name may each have an RNTI type of the vendor's own. */
  private List<Table<?>> tables(String format, Rnti rnti) {
    return rnti == Rnti.OTHER
        ? formats.tables().stream().filter(table -> table.name().equals(format)).toList()
        : formats.find(format, rnti).stream().toList();
  }

  private DciException lacks(String format, RntiTypes rnti) {
    List<String> types = allUses(format).stream().map(Use::rntiName).distinct().toList();
    return new DciException(
        Reason.NOT_ALLOWED,
        "format "
            + format
            + " has no "
            + rnti
            + "; its RNTI types are "
            + String.join(", ", types));
  }
}
