package dev.dcigen.nr.meaning;

import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * What each cell of a set makes of a field that is sent once.
 *
 * @param count the cells in the set
 * @param users the meaning for each cell that uses the field, by its place
 */
record ByCell(int count, Map<Integer, Meaning> users) implements Meaning {
  /** For a cell that uses the field in a way that the configuration does not tell. */
  static final Meaning UNKNOWN = Plain.of("not known");

  @Override
  public Map<String, Object> toMap() {
    return Plain.map(
        "byCell",
        IntStream.range(0, count)
            .mapToObj(place -> users.getOrDefault(place, UNUSED).toMap())
            .toList());
  }

  @Override
  public String text() {
    StringJoiner text = new StringJoiner("; ");
    new TreeMap<>(users)
        .forEach((place, meaning) -> text.add("cell " + place + ": " + meaning.text()));
    return text.toString();
  }
}
