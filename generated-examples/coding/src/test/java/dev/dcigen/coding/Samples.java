package dev.dcigen.coding;

import dev.dcigen.runtime.BitString;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;

/** Payloads and LLRs for the tests. */
final class Samples {
  private Samples() {}

  static BitString payload(int size, Random random) {
    byte[] bytes = new byte[size / 8 + 1];
    random.nextBytes(bytes);
    return BitString.fromBytes(bytes, 0, size);
  }

  static float[] llrs(BitString coded, float magnitude) {
    float[] llrs = new float[coded.length()];
    for (int i = 0; i < llrs.length; i++) {
      llrs[i] = coded.get(i) ? -magnitude : magnitude;
    }
    return llrs;
  }

  /** The stages as {@link Reference} names them. */
  static Map<String, String> byName(List<Stage> stages) {
    Map<String, String> named = new LinkedHashMap<>();
    for (Stage stage : stages) {
      OptionalInt block = stage.codeBlock();
      String suffix = block.isPresent() ? "[" + block.getAsInt() + "]" : "";
      named.put(stage.name() + suffix, stage.bits().toString());
    }
    return named;
  }
}
