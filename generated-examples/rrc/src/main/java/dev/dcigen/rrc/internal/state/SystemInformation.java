package dev.dcigen.rrc.internal.state;

import dev.dcigen.rrc.internal.Node;

/**
 * What a cell broadcasts. Any of it may be absent.
 *
 * @param mib the MIB
 * @param sib1 the ServingCellConfigCommonSIB of SIB1
 * @param trs the TRS resource sets of SIB17
 * @param sib20 SIB20
 * @param sib24 SIB24
 * @param mcch the MBSBroadcastConfiguration
 */
record SystemInformation(Node mib, StoredTree sib1, Node trs, Node sib20, Node sib24, Node mcch) {
  static final SystemInformation NONE =
      new SystemInformation(
          Node.ABSENT, StoredTree.ABSENT, Node.ABSENT, Node.ABSENT, Node.ABSENT, Node.ABSENT);

  SystemInformation withMib(Node other) {
    return new SystemInformation(other, sib1, trs, sib20, sib24, mcch);
  }

  SystemInformation withSib1(StoredTree other) {
    return new SystemInformation(mib, other, trs, sib20, sib24, mcch);
  }

  /** With a SIB17, SIB20, SIB24 or MBSBroadcastConfiguration. */
  SystemInformation with(Event other) {
    return new SystemInformation(
        mib,
        sib1,
        other.is(Event.Kind.SIB17) ? other.node() : trs,
        other.is(Event.Kind.SIB20) ? other.node() : sib20,
        other.is(Event.Kind.SIB24) ? other.node() : sib24,
        other.is(Event.Kind.MCCH) ? other.node() : mcch);
  }
}
