package dev.dcigen.processor.runtime;

import static com.google.common.truth.Truth.assertThat;
import static com.google.testing.compile.CompilationSubject.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.dcigen.processor.testing.Compiled;
import dev.dcigen.runtime.BitString;
import dev.dcigen.runtime.Codec;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Message;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One table's rows as a group or a variant of another. */
final class EmbeddedTablesTest {
  private static Compiled compiled;

  @BeforeAll
  static void compile() {
    compiled =
        Compiled.of(
            List.of(
                Compiled.source(
                    "Inner",
                    """
                    @DciFormat(name = "inner") public interface Inner {
                      @Field(bits = 2) @Require(that = "length < 3", otherwise = "too long") int length();
                      @Field(width = "length") int data();
                    }"""),
                Compiled.source(
                    "Longer",
                    """
                    @DciFormat @Define(name = "twice", value = "2 * length")
                    public interface Longer extends Inner {
                      @Field(width = "twice") @After("length") int extra();
                    }"""),
                Compiled.source(
                    "Outer",
                    """
                    @FieldTable(name = "outer") public interface Outer {
                      @Field(bits = 1) int tag();
                      @Variant interface Derived extends Outer, Longer {}
                      @Variant(field = "tag", value = 1) interface Pair extends Outer {
                        @Group Inner first();
                        @Group Inner second();
                      }
                    }"""),
                Compiled.source(
                    "Pin", "@Pinned(table = Outer.class, size = 9) public interface Pin {}")));
  }

  private static Codec<?> bound(String table) {
    return (Codec<?>) compiled.call(compiled.type(table + "Codec"), "of");
  }

  @Test
  void eachGroupReadsItsOwnRowsAndHasNoMinimumSize() {
    for (Codec<?> codec : List.of(bound("Outer"), compiled.pinned("Pin"))) {
      assertThat(codec.decode(BitString.parse("1" + "011" + "1001" + "0")).toMap())
          .containsExactlyEntriesIn(
              Map.of(
                  "tag",
                  1L,
                  "first.length",
                  1L,
                  "first.data",
                  1L,
                  "second.length",
                  2L,
                  "second.data",
                  1L));
    }
  }

  @Test
  void aVariantImplementsTheTableThatItEmbeds() {
    Message outer = bound("Outer").decode(BitString.parse("0" + "01" + "10" + "1" + "000"));

    assertThat(outer).isInstanceOf(compiled.type("Longer"));
    assertThat(compiled.call(outer, "extra")).isEqualTo(2);
    assertThat(compiled.call(outer, "data")).isEqualTo(1);
  }

  @Test
  void requirementsComeAlong() {
    assertThat(
            assertThrows(
                DciException.class, () -> bound("Outer").decode(BitString.parse("100110000"))))
        .hasMessageThat()
        .isEqualTo("outer: too long");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          , size = "8")                              | @Field(bits = 1) int a(); | it states its size
          , input = First.class)                     | @Field(width = "input.n") int a(); | it reads an input
          )                                          | @Field(bits = 1) @At("2") int a(); | it has rows with @At
          )                                          | @Field(bits = 2) @Truncatable int a(); | a is @Truncatable
          )                                          | @Field(bits = 1) int a(); @Padding BitString b(); | b is @Padding
          ) @Define(name = "d", value = "a")         | @Field(bits = 1) int a(); @Field(width = "d") int b(); | its definition d reads a row
          ) @Define(name = "mine", value = "2")      | @Field(width = "mine") int a(); | mine has another meaning in C.Part
          )                                          | @Field(bits = 1) int mine(); | mine has another meaning in C.Part
          )                                          | @Group Whole whole(); | contains itself
          """)
  void whatWouldMeanSomethingElseIsRefused(String heading, String rows, String error) {
    String source =
        """
        class C {
          @FieldTable(name = "first") interface First { @Field(bits = 1) int n(); }
          @FieldTable(name = "part"%s interface Part { %s }
          @FieldTable(name = "whole") @Define(name = "mine", value = "1")
          interface Whole { @Field(width = "mine") int a(); @Group Part part(); }
        }"""
            .formatted(heading, rows);

    assertThat(Compiled.lenientJavac().compile(Compiled.source("C", source)))
        .hadErrorContaining(error);
  }
}
