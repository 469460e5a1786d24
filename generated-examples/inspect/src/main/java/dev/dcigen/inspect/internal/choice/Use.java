package dev.dcigen.inspect.internal.choice;

import dev.dcigen.nr.Formats;
import dev.dcigen.nr.config.MonitoredFormats;
import dev.dcigen.nr.config.Rnti;
import dev.dcigen.nr.config.SearchSpace;
import dev.dcigen.runtime.Table;
import dev.dcigen.runtime.align.Role;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A table with an RNTI type in a search space. A table without RNTI types ignores both.
 *
 * @param rntiName the type's name, which may be a vendor's own
 */
public record Use(Table<?> table, Rnti rnti, String rntiName, SearchSpace searchSpace) {
  public boolean onPdcch() {
    return !table.rntis().isEmpty();
  }

  /** A table with a type, or with each of its vendor's own types for {@link Rnti#OTHER}. */
  static List<Use> of(Formats formats, Table<?> table, Rnti rnti, SearchSpace searchSpace) {
    List<String> names = rnti == Rnti.OTHER ? RntiNames.of(table) : List.of(rnti.spelling());
    return names.stream()
        .filter(name -> rnti != Rnti.OTHER || (Rnti.of(name) == rnti && formats.uses(table, name)))
        .map(name -> new Use(table, rnti, name, searchSpace))
        .toList();
  }

  public Use in(SearchSpace other) {
    return new Use(table, rnti, rntiName, other);
  }

  public boolean hasRntiOf(Use other) {
    return rntiName.equals(other.rntiName)
        || (rnti == Rnti.OTHER && RntiNames.same(rntiName, other.rntiName));
  }

  /** Whether the other search space can carry this table and RNTI type too. */
  public boolean hasTwin() {
    return Formats.searchSpaces(table, rnti).size() > 1;
  }

  public boolean hasTableAndSpaceOf(Use other) {
    return table.equals(other.table) && searchSpace == other.searchSpace;
  }

  public boolean hasTableAndSpaceIn(List<Use> others) {
    return others.stream().anyMatch(this::hasTableAndSpaceOf);
  }

  /** The entry of the key {@code monitored} that stands for this, if one does. */
  public @Nullable MonitoredFormats pair() {
    return switch (searchSpace == SearchSpace.UE ? table.name() : "") {
      case "0_0", "1_0" -> MonitoredFormats.FORMATS_0_0_AND_1_0;
      case "0_1", "1_1" -> MonitoredFormats.FORMATS_0_1_AND_1_1;
      case "0_2", "1_2" -> MonitoredFormats.FORMATS_0_2_AND_1_2;
      default -> null;
    };
  }

  /** Whether the size depends on those of the other formats (TS 38.212, 7.3.1.0). */
  public boolean isAligned() {
    for (Role role : Role.values()) {
      if (searchSpace == SearchSpace.UE && role.label().equals(label())) {
        return Formats.searchSpaces(table, rnti).contains(SearchSpace.UE);
      }
    }
    return false;
  }

  /** Such as {@code 1_0/common}. */
  public String label() {
    return table.name() + (searchSpace == SearchSpace.COMMON ? "/common" : "/ue");
  }

  public static String inWords(SearchSpace searchSpace) {
    return (searchSpace == SearchSpace.COMMON ? "a common" : "a UE-specific") + " search space";
  }

  // A record's own equals and hashCode take tens of milliseconds to link.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Use that && hasTableAndSpaceOf(that) && hasRntiOf(that);
  }

  @Override
  public int hashCode() {
    return Objects.hash(table, rnti, searchSpace);
  }

  /** Such as {@code 1_0 with SI-RNTI in a common search space}. */
  @Override
  public String toString() {
    return table.name()
        + (onPdcch() ? " with " + rntiName() + "-RNTI in " + inWords(searchSpace) : "");
  }
}
