package dev.dcigen.rrc.internal.read.facts;

import dev.dcigen.rrc.internal.Node;
import java.util.List;
import java.util.Map;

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

  /** What a table says of the member under this parent, or else under any. */
  List<String> in(Map<String, List<String>> facts) {
    return facts.getOrDefault(parent + "/" + member, facts.getOrDefault(member, List.of()));
  }
}
