package dev.dcigen.rrc.internal.state;

import dev.dcigen.rrc.internal.Node;
import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** A cell that the input shows, or that a handover names. */
final class KnownCell {
  /** Where the input first shows it. */
  final Node start;

  /** The identities that stand around its messages, or that a handover gives it. */
  Origin ids;

  OptionalLong cellIdentity = OptionalLong.empty();
  SystemInformation information = SystemInformation.NONE;

  /** How often its SIB1 has come, so that a UE can tell whether one is new to it. */
  int sib1Count;

  /** Whether a connection was ever on it. */
  boolean used;

  /** For the target of a handover: the cell whose SIB1 is taken to be its own. */
  @Nullable KnownCell presumed;

  KnownCell(Node start, Origin ids) {
    this.start = start.with(List.of());
    this.ids = ids.ofCell();
  }

  boolean hasSib1() {
    return information.sib1().exists();
  }

  /** The cell that broadcasts for this one. */
  KnownCell broadcaster() {
    return presumed == null || hasSib1() ? this : presumed;
  }

  void hear(Node common) {
    StoredTree sib1 = StoredTree.of(common).packed();
    // A repetition leaves the one copy that every UE shares.
    if (!sib1.equals(information.sib1())) {
      information = information.withSib1(sib1);
    }
    sib1Count++;
  }
}
