package dev.dcigen.conformance;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.dcigen.nr.NrCell;
import dev.dcigen.nr.dci.Dci1_0Codec;
import dev.dcigen.runtime.BitString;
import dev.dcigen.runtime.Codec;
import dev.dcigen.runtime.Crc;
import dev.dcigen.runtime.Layout;
import dev.dcigen.runtime.Message;
import dev.dcigen.runtime.MessageBuilder;
import dev.dcigen.runtime.MessageReader;
import dev.dcigen.runtime.MessageWriter;
import dev.dcigen.runtime.Slot;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class DciVectorsTest {
  static final String[] PAYLOADS = {
    "fallback", "scheduling", "compact", "release-18-rows", "release-18-cells", "release-18-others"
  };

  @TestFactory
  Stream<DynamicTest> messagesHaveExactlyTheVectorsFields() {
    return Vector.each(
        vector -> {
          Message message = vector.codec().decode(vector.bits("payload"));
          Map<String, Object> fields = message.toMap();
          if (vector.text("variant") != null) {
            assertThat(message.layout().variant()).hasValue(vector.text("variant"));
            // The vectors leave out the all-ones mark of a PDCCH order.
            fields.remove("frequencyDomainAssignment");
          }
          assertThat(Vector.plain(fields)).isEqualTo(vector.object("fields"));
        },
        PAYLOADS);
  }

  @TestFactory
  Stream<DynamicTest> buildersGiveThePayload() {
    return Vector.each(
        vector -> {
          MessageBuilder<?> builder = vector.codec().builder();
          Optional.ofNullable(vector.text("variant")).ifPresent(builder::variant);
          vector.object("fields").forEach(builder::set);
          assertThat(builder.build().toBits()).isEqualTo(vector.bits("payload"));
        },
        PAYLOADS);
  }

  @TestFactory
  Stream<DynamicTest> readersAndWritersAgreeWithTheVectors() {
    return Vector.each(
        vector -> {
          Codec<?> codec = vector.codec();
          BitString payload = vector.bits("payload");
          MessageReader reader = codec.reader().read(payload.toBytes(), 0, payload.length());
          MessageWriter writer = codec.writer();
          if (writer instanceof Dci1_0Codec.Writer fallback && vector.text("variant") != null) {
            fallback.pdcchOrder();
          }
          vector
              .elements()
              .forEach(
                  (name, value) -> {
                    assertWithMessage(name).that(Typed.get(reader, name)).isEqualTo(value);
                    Typed.set(writer, name, value);
                  });
          assertThat(writer.toBits()).isEqualTo(withoutOtherBits(payload, reader.layout()));
        },
        PAYLOADS);
  }

  /** A writer leaves zeros between the blocks. */
  private static BitString withoutOtherBits(BitString payload, Layout layout) {
    StringBuilder bits = new StringBuilder(payload.toString());
    for (Slot slot : layout.slots()) {
      if (slot.row().name().equals("otherBits")) {
        bits.replace(slot.offset(), slot.offset() + slot.width(), "0".repeat(slot.width()));
      }
    }
    return BitString.parse(bits);
  }

  @TestFactory
  Stream<DynamicTest> theCellOffersTheVectorsFormatForItsPayload() {
    return Vector.each(
        Vector::isDci,
        vector -> {
          NrCell cell = vector.cell();
          List<String> formats =
              cell.candidates(vector.bits("payload"), vector.rnti(), vector.searchSpace()).stream()
                  .map(codec -> codec.descriptor().name())
                  .toList();
          assertThat(formats).contains(vector.text("format"));
          if (!vector.object("config").containsKey("downlink")
              || cell.alignment().warnings().isEmpty()) {
            assertThat(formats).hasSize(1);
          }
        },
        PAYLOADS);
  }

  @TestFactory
  Stream<DynamicTest> sizesAreAligned() {
    return Vector.each(
        vector -> vector.json().containsKey("sizes"),
        vector ->
            assertThat(vector.cell().sizes()).containsExactlyEntriesIn(vector.object("sizes")),
        "sizes",
        "release-18-rows",
        "release-18-cells",
        "release-18-others");
  }

  @TestFactory
  Stream<DynamicTest> crcsAreAttachedAndRecovered() {
    return Vector.each(
        vector -> {
          int rnti = (Integer) vector.json().get("rntiValue");
          BitString sent = vector.bits("payload").concat(vector.bits("crc"));
          assertThat(Crc.attach(vector.bits("payload"), rnti)).isEqualTo(sent);
          assertThat(Crc.recoverRnti(sent)).isEqualTo(rnti);
        },
        "crc");
  }
}
