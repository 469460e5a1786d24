package dev.dcigen.rrc.internal.state;

import dev.dcigen.rrc.internal.Node;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Compares values that different tools may have printed, or different messages carried. */
public final class Likeness {
  private static final Pattern NUMBER = Pattern.compile("0|-?[1-9]\\d{0,6}");

  private Likeness() {}

  /** Whether two values are the same as far as every printed form shows them alike. */
  public static boolean same(Node first, Node second) {
    List<Node> ours = first.children();
    List<Node> theirs = second.children();
    if (isNumber(first) && isNumber(second)) {
      return first.text().equals(second.text());
    }
    if (ours.isEmpty() || theirs.isEmpty()) {
      return !isPlain(first) || !isPlain(second) || first.word().equalsIgnoreCase(second.word());
    }
    if (ours.size() != theirs.size()) {
      return false;
    }
    for (int i = 0; i < ours.size(); i++) {
      if (!namedAlike(ours.get(i), theirs.get(i)) || !same(ours.get(i), theirs.get(i))) {
        return false;
      }
    }
    return true;
  }

  /** Whether two common configurations, of SIB1 or of a cell group, can be of one carrier. */
  static boolean sameCarrier(Node first, Node second) {
    Node ours = first.at("downlinkConfigCommon", "frequencyInfoDL");
    Node theirs = second.at("downlinkConfigCommon", "frequencyInfoDL");
    return same(band(ours), band(theirs))
        && same(ours.get("offsetToPointA"), theirs.get("offsetToPointA"));
  }

  /** Whether they also have the same initial bandwidth parts and time domain lists. */
  static boolean sameCommon(Node first, Node second) {
    return sameCarrier(first, second)
        && sameInitialPart(first.find("initialDownlinkBWP"), second.find("initialDownlinkBWP"))
        && sameInitialPart(first.find("initialUplinkBWP"), second.find("initialUplinkBWP"));
  }

  private static boolean sameInitialPart(Node first, Node second) {
    boolean listsAgree =
        Stream.of("pdsch-TimeDomainAllocationList", "pusch-TimeDomainAllocationList")
            .allMatch(
                list ->
                    first.find(list).exists() == second.find(list).exists()
                        && same(first.find(list), second.find(list)));
    return listsAgree
        && same(first.get("genericParameters"), second.get("genericParameters"))
        && same(first.find("controlResourceSetZero"), second.find("controlResourceSetZero"));
  }

  private static boolean isNumber(Node node) {
    return node.children().isEmpty() && NUMBER.matcher(node.text()).matches();
  }

  private static Node band(Node frequency) {
    Node entry = frequency.get("frequencyBandList").item(0);
    return entry.get("freqBandIndicatorNR").or(entry);
  }

  /** XER writes the entries of a list of ENUMERATED under their values. */
  private static boolean namedAlike(Node first, Node second) {
    return first.name().equals(second.name())
        || first.name().equals(Node.ITEM)
        || second.name().equals(Node.ITEM);
  }

  /** NULL and bit strings are each form's own, and some forms hide names. */
  private static boolean isPlain(Node node) {
    return !node.spelling().hidesName() && !node.word().isEmpty() && !node.word().startsWith("'");
  }
}
