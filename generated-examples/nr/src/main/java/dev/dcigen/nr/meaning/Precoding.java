package dev.dcigen.nr.meaning;

import java.util.Map;

/**
 * Precoding information and number of layers (TS 38.212, Tables 7.3.1.1.2-2 to -5S).
 *
 * @param layers the number of layers
 * @param tpmi the index of the precoding matrix
 */
public record Precoding(int layers, int tpmi) implements Meaning {
  @Override
  public Map<String, Object> toMap() {
    return Plain.map("layers", layers, "tpmi", tpmi);
  }

  @Override
  public String text() {
    return Plain.count(layers, "layer") + ", TPMI " + tpmi;
  }
}
