package dev.dcigen.rrc.internal.state;

import dev.dcigen.rrc.internal.Node;

/**
 * What a UE holds for one cell group. Any of the nodes may be absent.
 *
 * @param mib the latest MIB
 * @param sib1 the ServingCellConfigCommonSIB of the latest SIB1
 * @param trs the TRS resource sets of the latest SIB17
 * @param sib20 the latest SIB20
 * @param sib24 the latest SIB24
 * @param mcch the latest MBSBroadcastConfiguration
 * @param cellGroup the CellGroupConfig, with every later one applied
 * @param sidelink the SL-ConfigDedicatedNR, with every later one applied
 * @param secondaryCell the SCellConfig of the scheduled cell; absent for the primary cell. The
 *     system information is then absent, and its part is in the group's spCellConfigCommon
 */
public record Snapshot(
    Node mib,
    Node sib1,
    Node trs,
    Node sib20,
    Node sib24,
    Node mcch,
    Node cellGroup,
    Node sidelink,
    Node secondaryCell) {
  /** The ServingCellConfigCommon of the primary cell, over SIB1's. */
  public Node primaryCommon() {
    return Delta.apply(sib1, CellGroups.common(cellGroup));
  }
}
