package dev.dcigen.inspect;

import dev.dcigen.inspect.internal.choice.RntiNames;
import dev.dcigen.inspect.internal.choice.RntiTypes;
import dev.dcigen.inspect.internal.choice.Use;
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
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** A set of formats by the names that users give them. It needs no configuration. */
public final class Catalog {
  private static final Catalog STANDARD = new Catalog(Formats.standard());

  private final Formats formats;
  private final Map<String, List<Use>> usesByFormat = new ConcurrentHashMap<>();

  private Catalog(Formats formats) {
    this.formats = formats;
  }

  /** The catalog of these formats, such as {@code Formats.standard().with(vendorTable)}. */
  public static Catalog of(Formats formats) {
    return formats.equals(STANDARD.formats) ? STANDARD : new Catalog(formats);
  }

  /** The tables, and the warnings about them. */
  public Formats formats() {
    return formats;
  }

  /** A table's RNTI types, as {@link Query#withRnti(String)} takes them. */
  public static List<String> rntiNames(Table<?> table) {
    return RntiNames.of(table);
  }

  /**
   * The table that a query names, if it names a format. Where its RNTI leaves several, it is the
   * one for C-RNTI, or else the first.
   *
   * @throws DciException if a name is unknown, or the format has no such RNTI
   */
  public Optional<Table<?>> table(Query query) {
    Request request = Request.of(query, this);
    return request.format().map(format -> uses(format, request.rnti()).get(0).table());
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
  Rnti usualRnti(String format) {
    if (formats.find(format, Rnti.C).isEmpty()) {
      for (Table<?> table : formats.tables()) {
        if (table.name().equals(format)) {
          return Rnti.of(table.rntis().get(0));
        }
      }
    }
    return Rnti.C;
  }

  /** A format with each of these types that it has, in each search space. There is at least one. */
  List<Use> uses(String format, RntiTypes rnti) {
    List<Use> uses = new ArrayList<>();
    for (Use use : usesByFormat.computeIfAbsent(format, this::allUses)) {
      if (!use.onPdcch() || rnti.types().contains(use.rnti())) {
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
      Table<?> table = formats.find(format, rnti).orElse(null);
      // A table that is not sent on PDCCH has one use, whatever the RNTI.
      if (table != null && (rnti == Rnti.C || !table.rntis().isEmpty())) {
        for (SearchSpace space : Formats.searchSpaces(table, rnti)) {
          uses.add(new Use(table, rnti, space));
        }
      }
    }
    return uses;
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
