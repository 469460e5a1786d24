package dev.dcigen.rrc.internal;

import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Reason;

/** A value lacks a member that it must have. */
public final class MissingMember extends DciException {
  private static final long serialVersionUID = 1;

  private final String member;
  private final String lack;

  MissingMember(Node parent, String label, String member) {
    super(
        Reason.MALFORMED,
        parent.exists() && !parent.name().isEmpty() ? parent.name() : null,
        parent.say(label + " lacks " + member + ". The dump is cut off or incomplete."));
    this.member = member;
    this.lack = parent.say(label + " lacks " + member);
  }

  /** The member's name. */
  public String member() {
    return member;
  }

  /** The refusal for a member that a whole message leaves out, as an earlier one gave it. */
  public DciException ofDelta() {
    return new DciException(
        Reason.MALFORMED,
        member,
        lack
            + ", which an earlier message gave. Give the earlier messages of this connection too.");
  }
}
