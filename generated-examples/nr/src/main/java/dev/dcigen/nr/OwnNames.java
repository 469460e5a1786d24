package dev.dcigen.nr;

import dev.dcigen.nr.config.Rnti;
import dev.dcigen.nr.dci.Dci0_3;
import dev.dcigen.nr.dci.Dci1_3;
import dev.dcigen.nr.dci.Dci2_8;
import dev.dcigen.nr.dci.Dci2_9;
import dev.dcigen.nr.dci.Dci3_2;
import dev.dcigen.nr.dci.Dci4_0;
import dev.dcigen.runtime.Table;
import java.util.Map;

/**
 * The names of Release 18 were free in 0.1.0, so a vendor's table may have one for a format or an
 * RNTI type of its own. Such a table does not extend the standard one that has the name.
 */
final class OwnNames {
  private static final Map<String, Class<?>> FORMATS_WITH_ROLES =
      Map.of("0_3", Dci0_3.class, "1_3", Dci1_3.class, "3_2", Dci3_2.class);

  private static final Map<Rnti, Class<?>> RNTIS =
      Map.of(
          Rnti.MULTICAST_MCCH, Dci4_0.class,
          Rnti.NCR, Dci2_8.class,
          Rnti.CELL_DTRX, Dci2_9.class,
          Rnti.SL_PRS, Dci3_2.class,
          Rnti.SL_PRS_CS, Dci3_2.class);

  private OwnNames() {}

  /** Whether a table only shares its name with a format that size alignment has steps for. */
  static boolean isOwnFormat(Table<?> table) {
    Class<?> standard = FORMATS_WITH_ROLES.get(table.name());
    return standard != null
        && !standard.isAssignableFrom(table.type())
        && !table.isMarkedUeSpecific();
  }

  /** Whether a table has an RNTI type, where {@link Rnti#OTHER} stands for all of its own. */
  static boolean has(Table<?> table, Rnti rnti) {
    for (String spelling : table.rntis()) {
      Rnti type = Rnti.of(spelling);
      if (type == rnti || seenBy(table, type) == rnti) {
        return true;
      }
    }
    return false;
  }

  /** What a table's rules read as {@code pdcch.rnti} for one of its types. */
  static Rnti seenBy(Table<?> table, Rnti rnti) {
    Class<?> standard = RNTIS.get(rnti);
    boolean own =
        standard != null && !standard.isAssignableFrom(table.type()) && !knows(table, rnti);
    return own ? Rnti.OTHER : rnti;
  }

  /** A row that names the constant was written after the constant came. */
  private static boolean knows(Table<?> table, Rnti rnti) {
    return table.rows().stream()
        .map(row -> row.rule() + " " + row.reservedWhen().orElse(""))
        .anyMatch(rule -> rule.matches("(?s).*\\b" + rnti.name() + "\\b.*"));
  }
}
