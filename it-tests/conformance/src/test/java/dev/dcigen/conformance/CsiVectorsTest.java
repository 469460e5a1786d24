package dev.dcigen.conformance;

import static com.google.common.truth.Truth.assertThat;

import dev.dcigen.nr.csi.CsiMessage;
import dev.dcigen.nr.csi.CsiReport;
import dev.dcigen.nr.csi.ImmutableCsiConfig;
import dev.dcigen.runtime.BitString;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class CsiVectorsTest {
  @TestFactory
  Stream<DynamicTest> decodesToTheFields() {
    return Vector.each(
        vector -> {
          CsiMessage message = report(vector).decode(vector.bits("part1"), part2(vector));
          assertThat(Vector.plain(message.fields())).isEqualTo(vector.object("fields"));
        },
        "csi");
  }

  @TestFactory
  Stream<DynamicTest> encodesToTheParts() {
    return Vector.each(
        vector -> {
          CsiMessage message = report(vector).encode(vector.object("fields"));
          assertThat(message.part1Bits()).isEqualTo(vector.bits("part1"));
          assertThat(message.part2Bits()).isEqualTo(part2(vector));
        },
        "csi");
  }

  @TestFactory
  Stream<DynamicTest> tellsTheReceiverBothSizes() {
    return Vector.each(
        vector -> {
          CsiReport report = report(vector);
          assertThat(report.part1Size()).isEqualTo(vector.bits("part1").length());
          assertThat(report.part2Size(report.decodePart1(vector.bits("part1"))))
              .isEqualTo(part2(vector).length());
        },
        "csi");
  }

  private static CsiReport report(Vector vector) {
    return CsiReport.of(ImmutableCsiConfig.schema().bind(vector.object("config")));
  }

  private static BitString part2(Vector vector) {
    return vector.json().containsKey("part2") ? vector.bits("part2") : BitString.EMPTY;
  }
}
