package dev.dcigen.conformance;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.dcigen.nr.csi.CsiInterpretation;
import dev.dcigen.nr.csi.CsiMessage;
import dev.dcigen.nr.csi.CsiReport;
import dev.dcigen.nr.csi.ImmutableCsiConfig;
import dev.dcigen.runtime.BitString;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class CsiVectorsTest {
  private static final String[] FILES = {"csi", "csi-later"};

  @TestFactory
  Stream<DynamicTest> decodesToTheFields() {
    return each(
        vector -> {
          CsiMessage message = report(vector).decode(vector.bits("part1"), part2(vector));
          assertThat(Vector.plain(message.fields())).isEqualTo(vector.object("fields"));
        });
  }

  @TestFactory
  Stream<DynamicTest> encodesToTheParts() {
    return each(
        vector -> {
          CsiMessage message = report(vector).encode(vector.object("fields"));
          assertThat(message.part1Bits()).isEqualTo(vector.bits("part1"));
          assertThat(message.part2Bits()).isEqualTo(part2(vector));
        });
  }

  @TestFactory
  Stream<DynamicTest> tellsTheReceiverBothSizes() {
    return each(
        vector -> {
          CsiReport report = report(vector);
          assertThat(report.part1Size()).isEqualTo(vector.bits("part1").length());
          assertThat(report.part2Size(report.decodePart1(vector.bits("part1"))))
              .isEqualTo(part2(vector).length());
        });
  }

  @TestFactory
  Stream<DynamicTest> givesTheMeaning() {
    return Vector.each(
        vector -> vector.json().containsKey("meaning"),
        vector -> {
          CsiMessage message = report(vector).decode(vector.bits("part1"), part2(vector));
          Object meaning = Vector.plain(CsiInterpretation.of(message).toMap());
          assertIncludes("meaning", meaning, vector.object("meaning"));
        },
        FILES);
  }

  /** Lists must be whole and in order, and objects may have more keys. */
  private static void assertIncludes(String path, Object found, Object expected) {
    if (expected instanceof Map<?, ?> keys && found instanceof Map<?, ?> object) {
      keys.forEach((key, value) -> assertIncludes(path + "." + key, object.get(key), value));
    } else if (expected instanceof List<?> entries && found instanceof List<?> list) {
      assertWithMessage(path).that(list).hasSize(entries.size());
      for (int i = 0; i < entries.size(); i++) {
        assertIncludes(path + "[" + i + "]", list.get(i), entries.get(i));
      }
    } else if (expected instanceof Number number && found instanceof Number other) {
      assertWithMessage(path).that(other.doubleValue()).isEqualTo(number.doubleValue());
    } else {
      assertWithMessage(path).that(found).isEqualTo(expected);
    }
  }

  private static Stream<DynamicTest> each(Consumer<Vector> test) {
    return Vector.each(test, FILES);
  }

  private static CsiReport report(Vector vector) {
    return CsiReport.of(ImmutableCsiConfig.schema().bind(vector.object("config")));
  }

  private static BitString part2(Vector vector) {
    return vector.json().containsKey("part2") ? vector.bits("part2") : BitString.EMPTY;
  }
}
