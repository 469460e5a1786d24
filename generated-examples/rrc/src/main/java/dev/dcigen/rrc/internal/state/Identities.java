package dev.dcigen.rrc.internal.state;

import dev.dcigen.rrc.internal.BitStrings;
import dev.dcigen.rrc.internal.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The identities that one UE has gone by, the latest last. A handover gives it a new C-RNTI while
 * the old one may still be shown, and in NSA it has one in LTE and one in NR.
 */
record Identities(List<Origin> aliases) {
  static final Identities NONE = new Identities(List.of());

  private static final int MAX_ALIASES = 4;

  /** A BIT STRING as bits, whichever way it is printed. */
  static String bits(Node value) {
    String text = value.text();
    return text.endsWith("'H") ? BitStrings.ofHex(Containers.hexOf(value)) : text;
  }

  /** Whether the identities around a message show it to be for this UE. */
  boolean match(Origin origin) {
    return aliases.stream().anyMatch(alias -> matches(alias, origin));
  }

  /** Whether they show it to be for another. Identities of other kinds show neither. */
  boolean exclude(Origin origin) {
    return !match(origin) && aliases.stream().anyMatch(alias -> excludes(alias, origin));
  }

  /** How many of the identities around a message are this UE's. */
  long score(Origin origin) {
    return origin.ids().keySet().stream()
        .filter(id -> aliases.stream().anyMatch(alias -> alias.shares(id, origin)))
        .count();
  }

  /** With those of a message that is known to be for this UE. */
  Identities with(Origin origin) {
    List<Origin> all = new ArrayList<>(aliases);
    for (int i = all.size() - 1; i >= 0; i--) {
      if (!excludes(all.get(i), origin)) {
        all.set(i, all.get(i).and(origin));
        return new Identities(all);
      }
    }
    return withNew(origin);
  }

  /** With a C-RNTI that the UE has been given, and the cell that it holds in. */
  Identities withNew(Origin alias) {
    List<Origin> all = new ArrayList<>(aliases);
    all.add(alias);
    if (all.size() > MAX_ALIASES) {
      // The first may be the LTE anchor's, which outlasts any number of NR cells.
      all.remove(1);
    }
    return new Identities(all);
  }

  private static boolean matches(Origin alias, Origin origin) {
    return !excludes(alias, origin)
        && Origin.UE_IDS.stream().anyMatch(id -> alias.shares(id, origin));
  }

  private static boolean excludes(Origin alias, Origin origin) {
    // The CU keeps its id for a UE that changes cell or DU.
    if (alias.shares(Origin.Id.CU_UE_F1AP_ID, origin)) {
      return false;
    }
    if (Stream.of(
            Origin.Id.CU_UE_F1AP_ID,
            Origin.Id.DU_UE_F1AP_ID,
            Origin.Id.C_RNTI,
            Origin.Id.SUBSCRIPTION)
        .anyMatch(id -> alias.differs(id, origin))) {
      return true;
    }
    if (alias.shares(Origin.Id.DU_UE_F1AP_ID, origin)) {
      return false;
    }
    // A stack's layers number a UE differently, so its number counts only without a C-RNTI.
    return alias.shares(Origin.Id.C_RNTI, origin)
        ? alias.isOtherCell(origin)
        : alias.differs(Origin.Id.UE_INDEX, origin);
  }
}
