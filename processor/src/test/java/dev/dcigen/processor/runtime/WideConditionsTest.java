package dev.dcigen.processor.runtime;

import static com.google.common.truth.Truth.assertThat;

import dev.dcigen.processor.testing.Compiled;
import dev.dcigen.runtime.BitString;
import dev.dcigen.runtime.Codec;
import dev.dcigen.runtime.MessageWriter;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Conditions on earlier fields that have too many values for each to get a layout. */
class WideConditionsTest {
  private static final Compiled TABLES =
      Compiled.of(
          List.of(
              Compiled.source(
                  "Wide",
                  """
                  @FieldTable(name = "wide") public interface Wide {
                    @Field(bits = 20) int place();
                    @Field(bits = 5) int mcs();
                    @Field(bits = 1, when = "place >= 70000") int far();
                    @Field(bits = 2, when = "mcs > 27 && place == 5") int round();
                    @Field(bits = 3) int last();
                  }
                  """),
              Compiled.source(
                  "Pin", "@Pinned(table = Wide.class, size = 30) public interface Pin {}")));
  private static final Codec<?> BOUND = (Codec<?>) TABLES.call(TABLES.type("WideCodec"), "of");

  @Test
  void thereIsOneLayoutForEachOutcome() {
    assertThat(BOUND.layouts()).hasSize(3);
  }

  @ParameterizedTest
  @CsvSource({
    "69999, 31, 0",
    "70000, 0, 1",
    "1048575, 28, 1",
    "5, 27, 0",
    "5, 28, 2",
    "4, 28, 0",
    "6, 31, 0"
  })
  void eachValueLeadsToItsLayout(int place, int mcs, int bitsBetween) {
    long payload = (long) place << 10 | (long) mcs << 5 | 0b101 << (2 - bitsBetween);
    BitString bits = BitString.parse(Long.toBinaryString(1L << 30 | payload).substring(1));
    for (Codec<?> codec : List.of(BOUND, TABLES.pinned("Pin"))) {
      assertThat(codec.decode(bits).get("last")).isEqualTo(0b101);
      assertThat(TABLES.call(codec.reader().read(bits.toBytes(), 0, 30), "last")).isEqualTo(0b101);
      assertThat(
              codec
                  .builder()
                  .set("place", place)
                  .set("mcs", mcs)
                  .set("last", 0b101)
                  .build()
                  .toBits())
          .isEqualTo(bits);
      MessageWriter writer = codec.writer();
      TABLES.call(writer, "place", place);
      TABLES.call(writer, "mcs", mcs);
      TABLES.call(writer, "last", 0b101);
      assertThat(writer.toBits()).isEqualTo(bits);
    }
  }
}
