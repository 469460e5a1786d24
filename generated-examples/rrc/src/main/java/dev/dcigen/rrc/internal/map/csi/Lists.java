package dev.dcigen.rrc.internal.map.csi;

import dev.dcigen.rrc.internal.Node;
import dev.dcigen.rrc.internal.map.ServingCell;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Reason;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;

/** Looks into the lists of a CSI-MeasConfig and an LTM-Config. */
final class Lists {
  private Lists() {}

  /** The CSI-MeasConfig of a cell. */
  static Node of(ServingCell cell) {
    return cell.dedicated().setup("csi-MeasConfig");
  }

  static List<Integer> ids(Node list, String idMember) {
    return list.children().stream().map(entry -> entry.get(idMember).integer()).toList();
  }

  /** The entry that the user asks for, which is called {@code what} if it is missing. */
  static Node chosen(Node list, String idMember, int id, String what) {
    Node entry = list.item(idMember, id);
    if (!entry.exists()) {
      throw new DciException(
          Reason.UNKNOWN_NAME,
          "The dumps have no %s with %s %s. They have: %s."
              .formatted(what, idMember, id, joined(ids(list, idMember))));
    }
    return entry;
  }

  /** The entry that a parameter refers to. */
  static Node referred(Node list, String idMember, Node id) {
    Node entry = list.item(idMember, id.integer());
    if (!entry.exists()) {
      throw id.refusal(
          "the dumps lack " + idMember + " " + id.text() + ". Give the earlier messages too.");
    }
    return entry;
  }

  static Node bounded(Node list, int most) {
    if (list.children().size() > most) {
      throw list.refusal(list.name() + " has more than " + most + " entries.");
    }
    return list;
  }

  static String joined(Collection<?> values) {
    return values.isEmpty()
        ? "none"
        : values.stream().map(String::valueOf).collect(Collectors.joining(", "));
  }
}
