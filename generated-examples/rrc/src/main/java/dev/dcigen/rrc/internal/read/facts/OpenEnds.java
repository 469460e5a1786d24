package dev.dcigen.rrc.internal.read.facts;

import dev.dcigen.rrc.internal.Node;

/**
 * Finds where a decoder from before Release 18 stops in an RRCReconfiguration. It takes the
 * extension of that release, which has the candidate cells of a PDCCH order, for an empty one.
 */
public final class OpenEnds {
  /** Those of v1530, v1540, v1560, v1610, v1700 and v1800. */
  private static final int EXTENSIONS = 6;

  private OpenEnds() {}

  /** The first such extension in a tree, if there is one. */
  public static Node in(Node tree) {
    for (Node message : tree.findAll("rrcReconfiguration")) {
      Node last = message;
      for (int i = 0; i < EXTENSIONS; i++) {
        last = last.get("nonCriticalExtension");
      }
      Node found = last.exists() && last.children().isEmpty() ? last : in(message);
      if (found.exists()) {
        return found;
      }
    }
    return Node.ABSENT;
  }
}
