package dev.dcigen.rrc.internal.state;

import dev.dcigen.rrc.internal.Node;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Reason;
import java.util.List;
import java.util.Set;

/** The octet strings that hold a cell group. */
public final class Containers {
  private static final Set<String> NAMES =
      Set.of("masterCellGroup", "secondaryCellGroup", "nr-SCG", "nr-SecondaryCellGroupConfig-r15");

  private static final String CONFIRMED = "Its content is printed beside it, but not for this UE.";

  private Containers() {}

  static boolean isContainer(Node node) {
    return NAMES.contains(node.name());
  }

  /** Whether its content is a whole RRCReconfiguration, and not the cell group itself. */
  static boolean holdsMessage(Node container) {
    return container.name().startsWith("nr-");
  }

  /** Its hex, without the quotes of value notation. */
  public static String hexOf(Node container) {
    return container.text().lines().findFirst().orElse("").replaceAll("^'|'H$", "");
  }

  /** A container that stays hex. The sentence that says why is the second line of its text. */
  public static Node undecoded(Node container, String why) {
    String text = hexOf(container) + "\n" + why;
    return new Node(container.name(), text, List.of(), container.file(), container.line());
  }

  /**
   * A container that stays hex, and is known to encode the cell group that is printed beside it.
   */
  public static Node confirmed(Node container) {
    return undecoded(container, CONFIRMED);
  }

  static boolean isConfirmed(Node container) {
    return container.text().endsWith(CONFIRMED);
  }

  static DciException leftAsHex(Node container) {
    String why =
        container.text().lines().skip(1).findFirst().orElse("The hex is cut off or damaged.");
    return container.refusal(Reason.UNSUPPORTED, container.name() + " is left as hex. " + why);
  }
}
