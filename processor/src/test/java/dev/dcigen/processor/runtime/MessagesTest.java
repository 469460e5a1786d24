package dev.dcigen.processor.runtime;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.dcigen.processor.testing.Weather;
import dev.dcigen.runtime.BitString;
import dev.dcigen.runtime.Codec;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Message;
import dev.dcigen.runtime.Reason;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Building and reading by name, and what codecs refuse. */
final class MessagesTest {
  private static final Map<String, Object> KEYS =
      Map.of("sensors", 5, "mast.height", 10, "gauges", "3,70");

  private final Codec<?> reading = (Codec<?>) Weather.of("Reading", KEYS);
  private final Codec<?> history = (Codec<?>) Weather.of("History", KEYS);

  private static String refusal(Runnable action) {
    return assertThrows(DciException.class, action::run).getMessage();
  }

  @Test
  void numbersMayBeTextInAnyBase() {
    Message message =
        reading
            .builder()
            .set("sensor", "0b101")
            .set("temperature", "0x81")
            .set("wind", 3)
            .set("raining", true)
            .build();
    assertThat(message.toBits().toString()).isEqualTo("1" + "101" + "10000001" + "0000011" + "1");
  }

  @Test
  void aVariantSetsItsMarkAndRefusesOtherRows() {
    Message fault = reading.builder().variant("fault").set("code", 9).build();
    assertThat(fault.toBits().toString()).isEqualTo("1" + "111" + "1001" + "0".repeat(12));
    assertThat(fault.has("wind")).isFalse();
    assertThat(fault.get("wind")).isEqualTo(0);
    assertThat(refusal(() -> reading.builder().variant("fault").set("wind", 1).build()))
        .isEqualTo("reading: wind is 1, but it is absent from this layout and must be 0");
    assertThat(refusal(() -> reading.builder().variant("fault").set("sensor", 1).build()))
        .isEqualTo("reading: sensor is 1, which makes this variant sample and not fault");
    assertThat(refusal(() -> reading.builder().variant("storm")))
        .isEqualTo("reading has no variant storm; its variants are [fault, sample]");
  }

  @Test
  void repeatsTakeListsOrIndicesAndGroupsTakeMaps() {
    Message message =
        history
            .builder()
            .set("hours", 2)
            .set("hour", Map.of("mean", List.of(1, 2)))
            .set("rain[0]", "101")
            .build();
    assertThat(message.toBits().toString())
        .startsWith("10" + "0001" + "0010" + "101" + "0".repeat(70));
    assertThat(message.get("hour.mean[1]")).isEqualTo(2);
    assertThat(message.has("hour.mean[2]")).isFalse();
    assertThat(refusal(() -> message.get("rain[1]")))
        .isEqualTo("rain[1] has 70 bits, too many for a number; use getBits");
    assertThat(refusal(() -> history.builder().set("rain[0]", "10").build()))
        .isEqualTo("history: rain[0] has 2 bits, but must have 3");
    assertThat(refusal(() -> history.builder().set("hour.mean[0]", 1).build()))
        .isEqualTo("history: hour.mean[0] is 1, but it is absent from this layout and must be 0");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      wind    | 128                  | reading: wind is 128, but must be 0 to 127 (7-bit field)
      wind    | -1                   | reading: wind is -1, but cannot be negative
      wind    | gale                 | reading: wind is gale, but must be a whole number of at most 64 bits
      wind    | 18446744073709551616 | reading: wind is 18446744073709551616, but must be a whole number of at most 64 bits
      wind[0] | 1                    | reading: cannot set wind[0]; wind takes one value
      wnid    | 1                    | reading has no field wnid; the nearest is wind
      version | 0                    | reading: version is 0, but must be 1
      """)
  void refusalsNameTheFormatTheFieldAndTheRange(String field, String value, String message) {
    assertThat(refusal(() -> reading.builder().set(field, value).build())).isEqualTo(message);
  }

  @Test
  void decodingRefusesAWrongLengthAndStrayBits() {
    for (Codec<?> codec : List.of(reading, Weather.COMPILED.pinned("RoofReading"))) {
      assertThat(refusal(() -> codec.decode(BitString.zeros(21))))
          .isEqualTo("reading: the payload has 21 bits, but must have 20");
      assertThat(refusal(() -> codec.reader().read(new byte[9], 0, 19)))
          .isEqualTo("reading: the payload has 19 bits, but must have 20");
      assertThat(refusal(() -> codec.decode(new byte[4])))
          .isEqualTo("reading: the payload has 4 bytes, but its 20 bits take 3");
      assertThat(refusal(() -> codec.decode(new byte[] {-1, 0, 8})))
          .isEqualTo("reading: a bit is set after the payload's 20 bits");
    }
  }

  @Test
  void tooShortABufferIsLeftUntouched() {
    for (Codec<?> codec : List.of(reading, Weather.COMPILED.pinned("RoofReading"), history)) {
      byte[] bytes = new byte[(codec.size() + 7) / 8];
      Arrays.fill(bytes, (byte) 0x55);
      byte[] before = bytes.clone();
      for (Runnable write :
          List.<Runnable>of(
              () -> codec.writer().writeTo(bytes, 1),
              () -> codec.writer().writeTo(ByteBuffer.wrap(bytes), 1))) {
        assertThat(assertThrows(DciException.class, write::run).reason())
            .isEqualTo(Reason.SHORT_BUFFER);
      }
      assertThat(bytes).isEqualTo(before);
    }
  }

  @Test
  void aSizeTooSmallForTheRowsIsRefused() {
    assertThat(refusal(() -> reading.descriptor().bind(reading.config(), 19)))
        .isEqualTo("reading: the fields need 20 bits, but the size is 19");
  }
}
