package dev.dcigen.processor.runtime;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.dcigen.processor.testing.Compiled;
import dev.dcigen.runtime.BitString;
import dev.dcigen.runtime.Codec;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Message;
import dev.dcigen.runtime.MessageBuilder;
import dev.dcigen.runtime.MessageReader;
import dev.dcigen.runtime.Reason;
import dev.dcigen.runtime.Table;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A call that is refused says why, and leaves the reader, writer and buffer as they were. */
class RefusedCallsTest {
  private static final String ROWS =
      "@Constant(bits = 1, value = 1) int id(); @Field(bits = 7) int level(); ";
  private static final Compiled TABLES =
      Compiled.of(
          List.of(
              Compiled.source(
                  "Packed",
                  "@FieldTable(name = \"packed\") public interface Packed { "
                      + ROWS
                      + "@Field(bits = 60) long map(); @Reserved(bits = 4) int spare(); }"),
              Compiled.source(
                  "Slots",
                  "@FieldTable(name = \"slots\") public interface Slots { "
                      + ROWS
                      + "@Field(bits = 64) BitString map(); }"),
              Compiled.source(
                  "Power",
                  "@FieldTable(name = \"power\") public interface Power { enum Level { OFF, LOW, MID, HIGH } @Field(bits = 2) Level level(); }"),
              Compiled.source(
                  "Pin", "@Pinned(table = Packed.class, size = 72) public interface Pin {}"),
              Compiled.source(
                  "Order",
                  """
                  @FieldTable(name = "order", config = Order.Cell.class) public interface Order {
                    @Field(width = "n") int where();
                    @Variant(field = "where", value = Variant.ALL_ONES) interface Wake extends Order { @Field(bits = 2) int slot(); }
                    @Variant interface Data extends Order { @Field(bits = 2) int mcs(); }
                    @Config interface Cell { @Key(min = 1, max = 8) int n(); }
                  }
                  """)));

  static Stream<Codec<?>> codecs() {
    return Stream.of(bound("Packed", Map.of()), bound("Slots", Map.of()), TABLES.pinned("Pin"));
  }

  private static Codec<?> bound(String name, Map<String, ?> keys) {
    Table<?> table = (Table<?>) TABLES.call(TABLES.type(name + "Codec"), "table");
    return table.bind(table.schema().bind(keys));
  }

  private static DciException refused(Reason reason, Executable call) {
    DciException refusal = assertThrows(DciException.class, call);
    assertThat(refusal.reason()).isEqualTo(reason);
    return refusal;
  }

  private static byte[] payload(int first) {
    return Arrays.copyOf(new byte[] {(byte) first}, 9);
  }

  @ParameterizedTest
  @MethodSource("codecs")
  void aBitStringSetsItsBits(Codec<?> codec) {
    assertThat(codec.builder().set("level", BitString.parse("0000101")).build().get("level"))
        .isEqualTo(5);
  }

  @ParameterizedTest
  @MethodSource("codecs")
  void aReaderKeepsTheLastPayloadThatItAccepted(Codec<?> codec) {
    MessageReader reader = codec.reader().read(payload(0x87), 0, 72);
    refused(Reason.WRONG_CONSTANT, () -> reader.read(payload(99), 0, 72));
    refused(Reason.WRONG_CONSTANT, () -> reader.read(ByteBuffer.wrap(payload(99)), 0, 72));
    refused(Reason.WRONG_LENGTH, () -> reader.read(payload(0x89), 0, 71));
    assertThat(TABLES.call(reader, "level")).isEqualTo(7);
    assertThat(reader.toBits().toBytes()).isEqualTo(payload(0x87));
  }

  @ParameterizedTest
  @MethodSource("codecs")
  void aReaderWithoutAPayloadShowsNone(Codec<?> codec) {
    refused(Reason.NO_PAYLOAD, codec.reader()::toBits);
    refused(Reason.NO_PAYLOAD, () -> codec.reader().get("level"));
    refused(Reason.NO_PAYLOAD, codec.reader()::toMap);
  }

  @ParameterizedTest
  @MethodSource("codecs")
  void aShortBufferIsRefusedWithTheBytesNeededAndGiven(Codec<?> codec) {
    for (Executable call :
        List.<Executable>of(
            () -> codec.reader().read(new byte[4], 0, 72),
            () -> codec.reader().read(ByteBuffer.allocate(4), 0, 72),
            () -> codec.writer().writeTo(new byte[4], 0),
            () -> codec.writer().writeTo(ByteBuffer.allocate(4), 0))) {
      assertThat(refused(Reason.SHORT_BUFFER, call))
          .hasMessageThat()
          .containsMatch(codec.descriptor().name() + ".*\\b9\\b.*\\b4\\b");
    }
  }

  @ParameterizedTest
  @MethodSource("codecs")
  void aWriteBeforeTheBufferChangesNothing(Codec<?> codec) {
    byte[] buffer = new byte[12];
    refused(Reason.SHORT_BUFFER, () -> codec.writer().writeTo(buffer, -1));
    refused(Reason.SHORT_BUFFER, () -> codec.writer().writeTo(ByteBuffer.wrap(buffer), -1));
    assertThat(buffer).isEqualTo(new byte[12]);
  }

  @Test
  void aCopyKeepsItsVariantOrIsRefused() {
    Codec<?> narrow = bound("Order", Map.of("n", 2));
    Codec<?> wide = bound("Order", Map.of("n", 3));
    Message wake = narrow.decode(BitString.parse("11" + "10"));
    assertThat(copy(wake, wide).toBits().toString()).isEqualTo("111" + "10");
    Message data = wide.decode(BitString.parse("011" + "10"));
    refused(Reason.WRONG_VARIANT, () -> copy(data, narrow));
  }

  @Test
  void anEnumIsSetByItsNameAndNeverByAnotherEnum() {
    Codec<?> power = bound("Power", Map.of());
    assertThat(power.builder().set("level", "MID").build().toBits().toString()).isEqualTo("10");
    refused(Reason.MALFORMED, () -> power.builder().set("level", java.time.Month.MARCH).build());
  }

  private static Message copy(Message message, Codec<?> to) {
    return ((MessageBuilder<?>) TABLES.call(to, "builder", message)).build();
  }
}
