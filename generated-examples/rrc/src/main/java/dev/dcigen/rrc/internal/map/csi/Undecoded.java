package dev.dcigen.rrc.internal.map.csi;

import dev.dcigen.rrc.internal.Node;
import dev.dcigen.rrc.internal.map.Keys;
import dev.dcigen.runtime.Reason;

/**
 * An extension of a report that Wireshark or pycrate has passed over. It may change nothing, so the
 * report is refused only where the rest of it shows that the extension decides its fields.
 */
record Undecoded(Node extension) {
  private static final String LEFT =
      "the tool that printed this report left an extension of it undecoded";
  private static final String ADVICE =
      " Use a newer one: Wireshark 4.0 reads neither codebookConfig-v1730 nor Release 18.";

  /** The first one at any depth, which may be absent. */
  static Undecoded in(Node report) {
    return new Undecoded(find(report));
  }

  private static Node find(Node node) {
    return node.isUndecoded()
        ? node
        : node.children().stream().map(Undecoded::find).reduce(Node.ABSENT, Node::or);
  }

  void warn(Keys keys) {
    if (extension.exists()) {
      keys.warn(
          extension,
          LEFT
              + ". The fields are wrong if that holds sub-configurations, TDCP or a codebook."
              + ADVICE);
    }
  }

  /** Refuses the report if there is one, as it must hold this. */
  void refuseAsHolding(String content) {
    if (extension.exists()) {
      throw extension.refusal(
          Reason.UNSUPPORTED, LEFT + ", which must hold " + content + "." + ADVICE);
    }
  }
}
