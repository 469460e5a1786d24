package dev.dcigen.nr.meaning;

import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/**
 * The DM-RS ports that PT-RS is associated with (TS 38.212, Tables 7.3.1.1.2-25 to -26A).
 *
 * @param scope what the positions are given for
 * @param positions for each of those, which of its DM-RS ports it takes; 0 is the first
 */
public record PtrsAssociation(Scope scope, List<Integer> positions) implements Meaning {
  /** Copies the list. */
  public PtrsAssociation {
    positions = List.copyOf(positions);
  }

  /** What the positions of an association are given for. */
  public enum Scope {
    /** PT-RS port 0, among the scheduled DM-RS ports (Table 7.3.1.1.2-25). */
    ONE_PORT,
    /**
     * PT-RS ports 0 and 1, each among the DM-RS ports that share it (Tables 7.3.1.1.2-26, -26A).
     */
    TWO_PORTS,
    /** Each of two SRS resource sets, among its scheduled DM-RS ports (Table 7.3.1.1.2-25A). */
    TWO_SRS_SETS,
    /**
     * PT-RS port 0, among the DM-RS ports of the codeword whose initial transmission had the higher
     * MCS, or else of the first (Table 7.3.1.1.2-25B).
     */
    SELECTED_CODEWORD
  }

  @Override
  public Map<String, Object> toMap() {
    return switch (scope) {
      case ONE_PORT, TWO_PORTS -> Plain.map("byPtrsPort", positions);
      case TWO_SRS_SETS -> Plain.map("bySrsSet", positions);
      case SELECTED_CODEWORD -> Plain.map("byPtrsPort", positions, "ofSelectedCodeword", true);
    };
  }

  @Override
  public String text() {
    StringJoiner text = new StringJoiner(", ");
    for (int i = 0; i < positions.size(); i++) {
      String owner = scope == Scope.TWO_SRS_SETS ? "SRS set " + (i + 1) : "PT-RS port " + i;
      String among =
          switch (scope) {
            case ONE_PORT, TWO_SRS_SETS -> "";
            case TWO_PORTS -> " that shares it";
            case SELECTED_CODEWORD -> " of the codeword with the higher initial MCS";
          };
      text.add(owner + ": " + ordinal(positions.get(i) + 1) + " DM-RS port" + among);
    }
    return text.toString();
  }

  private static String ordinal(int number) {
    return number + (number == 1 ? "st" : number == 2 ? "nd" : number == 3 ? "rd" : "th");
  }
}
