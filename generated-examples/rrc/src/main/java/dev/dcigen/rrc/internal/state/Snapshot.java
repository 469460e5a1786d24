package dev.dcigen.rrc.internal.state;

import dev.dcigen.rrc.internal.Node;
import java.util.List;

/**
 * What a UE holds for one cell group. Any of the nodes may be absent.
 *
 * @param mib the latest MIB
 * @param sib1 the ServingCellConfigCommonSIB of the latest SIB1
 * @param trs the TRS resource sets of the latest SIB17
 * @param cellGroup the CellGroupConfig, with every later one applied
 * @param sidelinkGrant a sidelink configured grant of type 1
 * @param warnings what the user should know about the messages
 */
public record Snapshot(
    Node mib, Node sib1, Node trs, Node cellGroup, Node sidelinkGrant, List<String> warnings) {}
