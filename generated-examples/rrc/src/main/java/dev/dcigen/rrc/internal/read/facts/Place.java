package dev.dcigen.rrc.internal.read.facts;

import dev.dcigen.rrc.internal.Node;

/**
 * Where a value stands, as far as the facts tell places apart. A list's entry and the content of a
 * {@code setup} stand where their member does.
 */
public record Place(String parent, String member) {
  /** The place of a message. */
  public static final Place ROOT = new Place("", "");

  /** The place of a child of the value that stands here. */
  public Place below(String child) {
    return child.equals(Node.ITEM) || child.equals("setup") ? this : new Place(member, child);
  }
}
