package dev.dcigen.rrc.internal.state;

import static dev.dcigen.rrc.internal.state.CellGroups.MASTER;

import dev.dcigen.rrc.internal.Node;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Reason;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/** What a user can choose: a connection, or a cell that none was on. It is immutable. */
public final class Subject {
  private final Description description;
  private final SystemInformation information;
  private final CellGroups groups;
  private final StoredTree sidelink;
  private final Node undecoded;
  private final Warnings warnings;

  Subject(int number, Connection connection) {
    UeConfiguration configuration = connection.configuration;
    description = Description.of(number, connection);
    information = configuration.information;
    groups = configuration.groups;
    sidelink = configuration.sidelink;
    undecoded = connection.undecoded;
    warnings = connection.allWarnings();
  }

  Subject(int number, KnownCell cell) {
    description = Description.of(number, cell);
    information = cell.information;
    groups = CellGroups.NONE;
    sidelink = StoredTree.ABSENT;
    undecoded = Node.ABSENT;
    warnings = new Warnings();
  }

  /** What tells it from the others. */
  public Description description() {
    return description;
  }

  /** A value that is equal for subjects that hold the very same. */
  Object content() {
    List<Node> small =
        List.of(
            information.mib(),
            information.trs(),
            information.sib20(),
            information.sib24(),
            information.mcch(),
            undecoded);
    List<Object> content =
        new ArrayList<>(List.of(groups.packed(), information.sib1().packed(), sidelink.packed()));
    small.forEach(node -> content.add(StoredTree.of(node).packed()));
    return content;
  }

  /**
   * What holds for one cell.
   *
   * @throws DciException if a cell group was left as hex, or the chosen group or cell is not there
   */
  Snapshot snapshot(Choice choice) {
    if (undecoded.exists()) {
      throw Containers.leftAsHex(undecoded);
    }
    int id = groupId(choice);
    Node group = groups.get(id);
    SystemInformation own = id == MASTER ? information : ofSecondary(group);
    Node ownSidelink = id == MASTER || !groups.has(MASTER) ? sidelink.node() : Node.ABSENT;
    Snapshot primary =
        new Snapshot(
            own.mib(),
            own.sib1().node(),
            own.trs(),
            own.sib20(),
            own.sib24(),
            own.mcch(),
            group,
            ownSidelink,
            Node.ABSENT);
    if (choice.servingCell().isEmpty() || choice.servingCell().getAsInt() == primaryIndex(id)) {
      return primary;
    }
    Node none = Node.ABSENT;
    Node secondary = secondaryCell(id, choice.servingCell().getAsInt());
    return new Snapshot(
        none,
        none,
        none,
        none,
        none,
        none,
        withCommon(group, primary.primaryCommon()),
        ownSidelink,
        secondary);
  }

  /** Says what the choice leaves open, and what the chosen group lacks. */
  void addWarnings(Choice choice, Warnings all) {
    all.addAll(warnings);
    if (choice.cellGroup().isEmpty() && choice.servingCell().isEmpty() && groups.ids().size() > 1) {
      int id = groupId(choice);
      all.add(
          groups.get(id),
          "of the cell groups " + groups.ids() + ", this is " + id + ", the latest one.");
    }
  }

  /** The chosen cell group, or none where it is not known. */
  Node cellGroup(Choice choice) {
    try {
      return undecoded.exists() ? Node.ABSENT : groups.get(groupId(choice));
    } catch (DciException unknown) {
      return Node.ABSENT;
    }
  }

  private int groupId(Choice choice) {
    OptionalInt chosen = choice.cellGroup();
    if (chosen.isPresent() && !groups.has(chosen.getAsInt())) {
      throw new DciException(
          Reason.OUT_OF_RANGE,
          "The dumps have no cell group "
              + chosen.getAsInt()
              + ". They have: "
              + groups.ids()
              + ".");
    }
    if (choice.servingCell().isEmpty()) {
      return chosen.orElse(groups.has(groups.latest()) ? groups.latest() : MASTER);
    }
    // An index is unique across the cell groups (TS 38.331, SCellIndex).
    int index = choice.servingCell().getAsInt();
    List<Integer> ids = chosen.isPresent() ? List.of(chosen.getAsInt()) : List.copyOf(groups.ids());
    List<String> known = new ArrayList<>();
    for (int id : ids.isEmpty() ? List.of(MASTER) : ids) {
      if (primaryIndex(id) == index || secondaryCell(id, index).exists()) {
        return id;
      }
      known.add(primaryIndex(id) + " (primary)");
      for (Node cell : groups.get(id).get("sCellToAddModList").children()) {
        known.add(cell.get("sCellIndex").text());
      }
    }
    throw new DciException(
        Reason.OUT_OF_RANGE,
        "The dumps have no serving cell "
            + index
            + ", or have released it. They have: "
            + String.join(", ", known)
            + ".");
  }

  private int primaryIndex(int groupId) {
    Node index = groups.get(groupId).at("spCellConfig", "servCellIndex");
    return index.exists() ? index.integer() : 0;
  }

  private Node secondaryCell(int groupId, int index) {
    return groups.get(groupId).get("sCellToAddModList").item("sCellIndex", index);
  }

  /**
   * A PSCell has its common configuration from its cell group. System information is of the
   * master's cell, or in NSA of whichever cell the UE heard, and counts only if it agrees.
   */
  private SystemInformation ofSecondary(Node group) {
    Node common = CellGroups.common(group);
    boolean agrees =
        !common.exists()
            || !information.sib1().exists()
            || Likeness.sameCommon(information.sib1().node(), common);
    return agrees && !groups.has(MASTER) ? information : SystemInformation.NONE;
  }

  private static Node withCommon(Node group, Node common) {
    Node cell = group.get("spCellConfig");
    if (!cell.exists() || !common.exists()) {
      return group;
    }
    Node sync =
        common.named("reconfigurationWithSync").with(List.of(common.named("spCellConfigCommon")));
    return group.withMembers(List.of(cell.withMembers(List.of(sync))));
  }
}
