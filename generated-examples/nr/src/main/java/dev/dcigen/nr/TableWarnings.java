package dev.dcigen.nr;

import dev.dcigen.nr.config.Rnti;
import dev.dcigen.nr.internal.Spellings;
import dev.dcigen.runtime.Table;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Finds what a set of formats does not take from one of a vendor's tables. */
final class TableWarnings {
  private final Table<?> table;
  private final Formats formats;
  private final List<String> warnings = new ArrayList<>();

  TableWarnings(Table<?> table, Formats formats) {
    this.table = table;
    this.formats = formats;
  }

  List<String> all() {
    checkDisplaced();
    checkName();
    checkRntis();
    checkPartner();
    return warnings;
  }

  /** A table that gives way to one that extends it has lost nothing. */
  private void checkDisplaced() {
    Map<Table<?>, List<String>> lost = new LinkedHashMap<>();
    for (String rnti : table.rntis().isEmpty() ? List.of("") : table.rntis()) {
      Table<?> used =
          formats.tables().stream()
              .filter(other -> other.name().equals(table.name()) && formats.uses(other, rnti))
              .findFirst()
              .orElseGet(this::namesake);
      if (!table.type().isAssignableFrom(used.type())) {
        lost.computeIfAbsent(used, unused -> new ArrayList<>()).add(rnti);
      }
    }
    lost.forEach(this::warnDisplaced);
  }

  private void warnDisplaced(Table<?> used, List<String> rntis) {
    String format = table + (table.rntis().isEmpty() ? "" : " with " + String.join(", ", rntis));
    String wayOut =
        used.type().isAssignableFrom(table.type())
            ? "give the derived table last"
            : "give only one of them, or make one extend the other and give that one last";
    warnings.add(
        nameBeside(table, used)
            + " is left out for format "
            + format
            + ", because "
            + nameBeside(used, table)
            + " comes later and takes its place; "
            + wayOut);
  }

  /** The table that has displaced one without RNTI types. */
  private Table<?> namesake() {
    return formats.tables().stream()
        .filter(other -> other.name().equals(table.name()))
        .findFirst()
        .orElseThrow();
  }

  private void checkName() {
    String spelling = Spellings.ofFormat(table.name());
    for (Table<?> standard : Formats.standard().tables()) {
      if (!standard.name().equals(table.name())
          && Spellings.ofFormat(standard.name()).equals(spelling)) {
        warn(
            "is named \""
                + table
                + "\", so it stands beside format "
                + standard
                + "; to take its place, write name = \""
                + standard
                + "\"");
        return;
      }
    }
  }

  private void checkRntis() {
    for (String rnti : table.rntis()) {
      if (Spellings.ofRnti(rnti).isEmpty() || listsStandardTypes(rnti)) {
        warn(
            "has the RNTI type \""
                + rnti
                + "\", which counts as one type of its own; list each"
                + " type by its name, as in rnti = {\"C\", \"CS\"}");
      }
      for (String standard : standardRntis()) {
        if (Rnti.of(rnti) == Rnti.OTHER && Spellings.isShuffledRnti(rnti, standard)) {
          warn(
              "has the RNTI type \""
                  + rnti
                  + "\", which counts as a type of its own; the nearest standard one is "
                  + standard);
        }
      }
    }
    if (table.rntis().isEmpty() && !standardRntis().isEmpty()) {
      warn("has no RNTI type, so a cell never picks it for a payload; give it one with rnti =");
    }
  }

  private void checkPartner() {
    String partner = table.alignedWith().orElse("");
    if (partner.isEmpty() || Roles.joinsSidelink(table)) {
      return;
    }
    String aligned = "is aligned with \"" + partner + "\", which has no effect: ";
    if (!Roles.isAdded(table)) {
      warn(aligned + "format " + table + " has its own steps in TS 38.212, 7.3.1.0");
    } else if (formats.tables().stream()
        .noneMatch(other -> other.name().equals(partner) && Roles.canBePadded(other))) {
      warn(aligned + "name one of 0_1 to 1_3, a sidelink format or another @UeSpecific table");
    }
  }

  /** The RNTI types of the standard format of this name. */
  private List<String> standardRntis() {
    return Formats.standard().tables().stream()
        .filter(standard -> standard.name().equals(table.name()))
        .flatMap(standard -> standard.rntis().stream())
        .toList();
  }

  private static boolean listsStandardTypes(String rnti) {
    if (Rnti.of(rnti) != Rnti.OTHER) {
      return false;
    }
    for (String part : rnti.strip().split("[\\s,;/|]+", -1)) {
      if (Rnti.of(part) == Rnti.OTHER) {
        return false;
      }
    }
    return true;
  }

  /** The simple name, unless the other table has it too. */
  private static String nameBeside(Table<?> table, Table<?> other) {
    String name = table.type().getSimpleName();
    return name.equals(other.type().getSimpleName()) ? table.type().getName() : name;
  }

  private void warn(String predicate) {
    warnings.add(table.type().getSimpleName() + " " + predicate);
  }
}
