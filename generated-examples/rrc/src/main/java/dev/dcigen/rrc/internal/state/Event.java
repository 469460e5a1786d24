package dev.dcigen.rrc.internal.state;

import dev.dcigen.rrc.internal.Node;

/**
 * One thing that a message tells. A message may tell several, which apply in order.
 *
 * @param kind what it is
 * @param node the value that tells it
 * @param container the octet string that holds a cell group; absent for a bare one
 */
record Event(Kind kind, Node node, Node container) {
  enum Kind {
    MIB,
    SIB1,
    SIB17,
    SIB20,
    SIB24,
    MCCH,
    /** The first of the kinds that are for one UE. */
    SETUP,
    /** A UE asks to resume or re-establish, and names its earlier connection. */
    REQUEST,
    RESUME,
    REESTABLISHMENT,
    RELEASE,
    CIPHERING,
    /** What no network sends, but ciphered bytes are dissected into. */
    NONSENSE,
    FULL_CONFIG,
    SCG_REPLACEMENT,
    SCG_RELEASE,
    CELL_GROUP,
    /** A container whose cell group is not decoded. */
    HEX,
    DELIVERED_SIB1,
    CONDITIONAL,
    /** The master's candidates for L1/L2-triggered mobility, or its event for energy saving. */
    MOBILITY,
    /** The candidates of the secondary cell group. */
    SCG_MOBILITY,
    SIDELINK
  }

  boolean is(Kind other) {
    return kind == other;
  }

  boolean isBroadcast() {
    return kind.compareTo(Kind.SETUP) < 0;
  }

  boolean isBareGroup() {
    return is(Kind.CELL_GROUP) && !container.exists();
  }
}
