package dev.dcigen.processor;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.dcigen.processor.testing.Compiled;
import dev.dcigen.runtime.BitString;
import dev.dcigen.runtime.Codec;
import dev.dcigen.runtime.DciException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** A table that inherits rows, pads in the middle, and ends in a row that reads a field. */
final class MiddlePaddingTest {
  private static final Compiled COMPILED =
      Compiled.of(
          List.of(
              Compiled.source(
                  "Report",
                  """
                  @FieldTable(name = "report", config = Report.Keys.class) interface Report extends Head {
                    @Padding BitString padding();
                    @Field(bits = 2) int first();
                    @Field(bits = 3, when = "rank == 1") int second();

                    enum Mode { FULL_BAND, HALF_BAND }
                    @Config @Require(that = "mode == FULL_BAND", otherwise = "mode is {mode}")
                    interface Keys { Mode mode(); }
                    @Pinned(table = Report.class, size = 6, config = "mode=fullBand") interface Pin {}
                  }"""),
              Compiled.source(
                  "Head", "@Fragment interface Head { @Field(bits = 1) int rank(); }")));

  private final Codec<?> pinned = COMPILED.pinned("ReportPin");

  @Test
  void rowsStayBehindTheTablesOwnPadding() {
    for (Codec<?> codec : List.of(pinned, pinned.descriptor().bind(pinned.config()))) {
      assertThat(codec.builder().set("first", 2).build().toBits())
          .isEqualTo(BitString.parse("000010"));
      assertThat(codec.decode(BitString.parse("110011")).toMap())
          .containsExactly("rank", 1L, "first", 2L, "second", 3L);
    }
  }

  @Test
  void bitsCanBeTakenFromAReservedRowThatEndsTheTable() {
    Codec<?> codec =
        Compiled.of(
                List.of(
                    Compiled.source(
                        "Base",
                        """
                        @DciFormat(name = "base") interface Base {
                          @Field(bits = 2) int mcs();
                          @Padding BitString padding();
                          @Reserved(bits = 4) int reserved();
                        }"""),
                    Compiled.source(
                        "Vendor",
                        """
                        @DciFormat interface Vendor extends Base {
                          @Field(bits = 3) @TakenFrom("reserved") int beam();
                          @Pinned(table = Vendor.class, size = 12) interface Pin {}
                        }""")))
            .pinned("VendorPin");
    assertThat(codec.builder().set("mcs", 3).set("beam", 5).build().toBits())
        .isEqualTo(BitString.parse("110000001010"));
  }

  @Test
  void aRequirementSpellsAnEnumAsConfigurationFilesDo() {
    DciException refusal =
        assertThrows(
            DciException.class,
            () -> pinned.descriptor().schema().bind(Map.of("mode", "halfBand")));
    assertThat(refusal).hasMessageThat().isEqualTo("mode is halfBand");
  }
}
