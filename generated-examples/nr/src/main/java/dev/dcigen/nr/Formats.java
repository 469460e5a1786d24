package dev.dcigen.nr;

import dev.dcigen.nr.config.Rnti;
import dev.dcigen.nr.config.SearchSpace;
import dev.dcigen.nr.dci.Dci0_0Codec;
import dev.dcigen.nr.dci.Dci0_0TcCodec;
import dev.dcigen.nr.dci.Dci0_1Codec;
import dev.dcigen.nr.dci.Dci0_2Codec;
import dev.dcigen.nr.dci.Dci0_3Codec;
import dev.dcigen.nr.dci.Dci1_0Codec;
import dev.dcigen.nr.dci.Dci1_0PagingCodec;
import dev.dcigen.nr.dci.Dci1_0RaCodec;
import dev.dcigen.nr.dci.Dci1_0SiCodec;
import dev.dcigen.nr.dci.Dci1_0TcCodec;
import dev.dcigen.nr.dci.Dci1_1Codec;
import dev.dcigen.nr.dci.Dci1_2Codec;
import dev.dcigen.nr.dci.Dci1_3Codec;
import dev.dcigen.nr.dci.Dci2_0Codec;
import dev.dcigen.nr.dci.Dci2_1Codec;
import dev.dcigen.nr.dci.Dci2_2PucchCodec;
import dev.dcigen.nr.dci.Dci2_2PuschCodec;
import dev.dcigen.nr.dci.Dci2_3Codec;
import dev.dcigen.nr.dci.Dci2_4Codec;
import dev.dcigen.nr.dci.Dci2_5Codec;
import dev.dcigen.nr.dci.Dci2_6Codec;
import dev.dcigen.nr.dci.Dci2_7Codec;
import dev.dcigen.nr.dci.Dci2_8Codec;
import dev.dcigen.nr.dci.Dci2_9Codec;
import dev.dcigen.nr.dci.Dci3_0Codec;
import dev.dcigen.nr.dci.Dci3_1Codec;
import dev.dcigen.nr.dci.Dci3_2Codec;
import dev.dcigen.nr.dci.Dci4_0Codec;
import dev.dcigen.nr.dci.Dci4_1Codec;
import dev.dcigen.nr.dci.Dci4_2Codec;
import dev.dcigen.nr.internal.Spellings;
import dev.dcigen.nr.sci.Sci1ACodec;
import dev.dcigen.nr.sci.Sci1BCodec;
import dev.dcigen.nr.sci.Sci2ACodec;
import dev.dcigen.nr.sci.Sci2BCodec;
import dev.dcigen.nr.sci.Sci2CCodec;
import dev.dcigen.nr.sci.Sci2DCodec;
import dev.dcigen.nr.uci.CgUciCodec;
import dev.dcigen.runtime.BitString;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Reason;
import dev.dcigen.runtime.Row;
import dev.dcigen.runtime.Table;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A set of tables: the standard formats of TS 38.212, with any vendor's in their place or beside
 * them.
 */
public final class Formats {
  private static final Formats STANDARD =
      new Formats(
          List.of(
              Dci0_0Codec.table(),
              Dci0_0TcCodec.table(),
              Dci0_1Codec.table(),
              Dci0_2Codec.table(),
              Dci0_3Codec.table(),
              Dci1_0Codec.table(),
              Dci1_0PagingCodec.table(),
              Dci1_0SiCodec.table(),
              Dci1_0RaCodec.table(),
              Dci1_0TcCodec.table(),
              Dci1_1Codec.table(),
              Dci1_2Codec.table(),
              Dci1_3Codec.table(),
              Dci2_0Codec.table(),
              Dci2_1Codec.table(),
              Dci2_2PuschCodec.table(),
              Dci2_2PucchCodec.table(),
              Dci2_3Codec.table(),
              Dci2_4Codec.table(),
              Dci2_5Codec.table(),
              Dci2_6Codec.table(),
              Dci2_7Codec.table(),
              Dci2_8Codec.table(),
              Dci2_9Codec.table(),
              Dci3_0Codec.table(),
              Dci3_1Codec.table(),
              Dci3_2Codec.table(),
              Dci4_0Codec.table(),
              Dci4_1Codec.table(),
              Dci4_2Codec.table(),
              Sci1ACodec.table(),
              Sci1BCodec.table(),
              Sci2ACodec.table(),
              Sci2BCodec.table(),
              Sci2CCodec.table(),
              Sci2DCodec.table(),
              CgUciCodec.table()),
          List.of());

  private final List<Table<?>> tables;

  // Every table that was given to with(), whether or not a later one has taken its place.
  private final List<Table<?>> given;

  private Formats(List<Table<?>> tables, List<Table<?>> given) {
    this.tables = List.copyOf(tables);
    this.given = List.copyOf(given);
  }

  /** Every DCI and SCI format of Release 18, and CG-UCI. */
  public static Formats standard() {
    return STANDARD;
  }

  /**
   * These formats with one more table. For its own name and RNTI types it takes the place of the
   * table that had them. A table that is displaced or misnamed is also reported to the {@link
   * System.Logger} {@code dev.dcigen}.
   */
  public Formats with(Table<?> table) {
    List<Table<?>> result = new ArrayList<>(tables);
    int place = result.size();
    for (int i = result.size() - 1; i >= 0; i--) {
      Table<?> other = result.get(i);
      if (other.name().equals(table.name())) {
        place = i;
        if (rntisOf(table).containsAll(rntisOf(other))) {
          result.remove(i);
        }
      }
    }
    result.add(place, table);
    List<Table<?>> allGiven = new ArrayList<>(given);
    allGiven.remove(table);
    allGiven.add(table);
    Formats formats = new Formats(result, allGiven);
    List<String> known = placementWarnings();
    for (String warning : formats.placementWarnings()) {
      if (!known.contains(warning)) {
        System.getLogger("dev.dcigen").log(System.Logger.Level.WARNING, warning);
      }
    }
    return formats;
  }

  private static List<String> rntisOf(Table<?> table) {
    return table.rntis().stream().map(Spellings::ofRnti).toList();
  }

  /**
   * A sentence for each table that was given to {@link #with} and is not used as it says: one that
   * a later table has displaced, or one with an attribute that has no effect. Then come {@linkplain
   * Table#warnings those tables' own warnings}.
   */
  public List<String> warnings() {
    // A derived table repeats the warnings of its base.
    Set<String> warnings = new LinkedHashSet<>(placementWarnings());
    given.forEach(table -> warnings.addAll(table.warnings()));
    return List.copyOf(warnings);
  }

  /** Without the tables' own warnings, which they log themselves. */
  private List<String> placementWarnings() {
    List<String> warnings = new ArrayList<>();
    for (Table<?> table : given) {
      warnings.addAll(new TableWarnings(table, this).all());
    }
    return warnings;
  }

  /** The tables. Where two have the same name and RNTI type, the first one counts. */
  public List<Table<?>> tables() {
    return tables;
  }

  /**
   * The table that a format has with this RNTI type. A format without any, such as an SCI, ignores
   * it.
   */
  public Optional<Table<?>> find(String format, Rnti rnti) {
    for (Table<?> table : tables) {
      if (table.name().equals(format) && (table.rntis().isEmpty() || OwnNames.has(table, rnti))) {
        return Optional.of(table);
      }
    }
    return Optional.empty();
  }

  /**
   * Whether a table is the one that counts for its format and an RNTI type. The type's name tells
   * apart a vendor's own, where {@link Rnti#OTHER} stands for them all.
   */
  public boolean uses(Table<?> table, String rnti) {
    for (Table<?> other : tables) {
      if (other.name().equals(table.name()) && rntisOf(other).contains(Spellings.ofRnti(rnti))) {
        return other.equals(table);
      }
    }
    return false;
  }

  /** Several tables of one name may each have an RNTI type of the vendor's own. */
  boolean usesWithOwnType(Table<?> table) {
    return table.rntis().stream()
        .anyMatch(own -> OwnNames.seenBy(table, Rnti.of(own)) == Rnti.OTHER && uses(table, own));
  }

  /**
   * As {@link #find}, for a format that must be there.
   *
   * @throws DciException with the formats or RNTI types that there are
   */
  public Table<?> get(String format, Rnti rnti) {
    Optional<Table<?>> found = find(format, rnti);
    if (found.isPresent()) {
      return found.get();
    }
    Set<String> names = new LinkedHashSet<>();
    Set<String> rntis = new LinkedHashSet<>();
    for (Table<?> table : tables) {
      names.add(table.name());
      rntis.addAll(table.name().equals(format) ? table.rntis() : List.of());
    }
    if (!names.contains(format)) {
      throw new DciException(
          Reason.UNKNOWN_NAME,
          "there is no format " + format + "; the formats are " + String.join(", ", names));
    }
    throw new DciException(
        Reason.NOT_ALLOWED,
        "format "
            + format
            + " has no "
            + rnti.spelling()
            + "-RNTI; its RNTI types are "
            + String.join(", ", rntis));
  }

  /**
   * Whether a payload's first bit leaves this table possible. The identifier is 0 for the uplink
   * and 1 for the downlink (TS 38.212, 7.3.1.1, 7.3.1.2). It needs no configuration.
   */
  public static boolean mayStart(Table<?> table, BitString payload) {
    Row first = table.rows().get(0);
    boolean downlink = table.name().startsWith("1_");
    boolean identified =
        first.kind() == Row.Kind.CONSTANT
            && first.name().equals("identifier")
            && (downlink || table.name().startsWith("0_"));
    return !identified || (payload.length() > 0 && payload.get(0) == downlink);
  }

  /** The search spaces that can carry a table with this RNTI type (TS 38.213, 10.1). */
  public static List<SearchSpace> searchSpaces(Table<?> table, Rnti rnti) {
    boolean unicast = rnti == Rnti.C || rnti == Rnti.CS || rnti == Rnti.MCS_C;
    if (table.name().equals("0_0") || table.name().equals("1_0")) {
      return unicast ? List.of(SearchSpace.COMMON, SearchSpace.UE) : List.of(SearchSpace.COMMON);
    }
    boolean ueSpecific =
        Roles.of(table, SearchSpace.UE) != null
            || Rnti.C.scrambles(table)
            || table.isMarkedUeSpecific();
    return List.of(ueSpecific ? SearchSpace.UE : SearchSpace.COMMON);
  }
}
