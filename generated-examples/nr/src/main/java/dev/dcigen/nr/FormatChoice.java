package dev.dcigen.nr;

import dev.dcigen.nr.config.Rnti;
import dev.dcigen.nr.config.SearchSpace;
import dev.dcigen.nr.internal.Spellings;
import dev.dcigen.runtime.BitString;
import dev.dcigen.runtime.Codec;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Message;
import dev.dcigen.runtime.Reason;
import dev.dcigen.runtime.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * Picks a payload's format as a UE does: by RNTI type, search space, size and identifier bit.
 *
 * @param spelling the RNTI type's name, which for a vendor's type says more than {@code rnti}
 * @param hasRnti whether a table is the one that counts for that type
 */
record FormatChoice(
    NrCell cell, Rnti rnti, String spelling, Predicate<Table<?>> hasRnti, SearchSpace searchSpace) {

  static FormatChoice of(NrCell cell, Rnti rnti, SearchSpace searchSpace) {
    Formats formats = cell.formats();
    return new FormatChoice(
        cell,
        rnti,
        rnti.spelling(),
        rnti == Rnti.OTHER
            ? formats::usesWithOwnType
            : table -> rnti.scrambles(table) && formats.get(table.name(), rnti).equals(table),
        searchSpace);
  }

  static FormatChoice of(NrCell cell, String name, SearchSpace searchSpace) {
    Rnti rnti = Rnti.of(name);
    return rnti != Rnti.OTHER
        ? of(cell, rnti, searchSpace)
        : new FormatChoice(
            cell,
            rnti,
            Spellings.ofRnti(name),
            table -> cell.formats().uses(table, name),
            searchSpace);
  }

  List<Table<?>> monitored() {
    List<Table<?>> monitored = new ArrayList<>();
    for (Table<?> table : cell.formats().tables()) {
      if (hasRnti.test(table)
          && Formats.searchSpaces(table, rnti).contains(searchSpace)
          && Roles.isMonitored(table, searchSpace, cell.config())) {
        monitored.add(table);
      }
    }
    return monitored;
  }

  List<Codec<?>> candidates(BitString payload) {
    List<Codec<?>> candidates = new ArrayList<>();
    for (Table<?> table : monitored()) {
      // The identifier comes first, so that a downlink payload needs no uplink key.
      if (Formats.mayStart(table, payload)
          && cell.size(table, rnti, searchSpace) == payload.length()) {
        candidates.add(cell.codec(table, rnti, searchSpace));
      }
    }
    return candidates;
  }

  Message decode(BitString payload) {
    List<Codec<?>> candidates = candidates(payload);
    if (candidates.size() == 1) {
      return candidates.get(0).decode(payload);
    }
    if (!candidates.isEmpty()) {
      throw new DciException(
          Reason.AMBIGUOUS, "the payload fits each of " + candidates + "; name its format");
    }
    List<String> others = new ArrayList<>();
    for (Table<?> table : monitored()) {
      if (Formats.mayStart(table, payload)) {
        others.add(table + " (" + cell.size(table, rnti, searchSpace) + " bits)");
      }
    }
    throw new DciException(
        Reason.NO_FORMAT,
        "no format that is monitored there with "
            + spelling
            + "-RNTI has "
            + payload.length()
            + " bits"
            + (others.isEmpty()
                ? " and this first bit"
                : "; those with this first bit are " + others));
  }
}
