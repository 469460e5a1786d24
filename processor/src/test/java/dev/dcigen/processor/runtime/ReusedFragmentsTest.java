package dev.dcigen.processor.runtime;

import static com.google.common.truth.Truth.assertThat;
import static com.google.testing.compile.CompilationSubject.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.dcigen.processor.testing.Compiled;
import dev.dcigen.runtime.BitString;
import dev.dcigen.runtime.Codec;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.MessageReader;
import java.util.List;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Groups with definitions of their own, and groups that are sent in pieces. */
final class ReusedFragmentsTest {
  private static Compiled compiled;

  @BeforeAll
  static void compile() {
    compiled =
        Compiled.of(
            List.of(
                Compiled.source(
                    "Word",
                    """
                    @Fragment @Define(name = "total", value = "length + extra")
                    @Require(that = "extra < 3", otherwise = "extra is {extra}")
                    public interface Word {
                      @Field(bits = 1) int length();
                      @Field(width = "total") int data();
                    }"""),
                Compiled.source(
                    "Words",
                    """
                    @FieldTable(name = "words") @Define(name = "extra", value = "more")
                    @SendOrder({"a", "b", "padding", "b.data", "a.data"})
                    public interface Words {
                      @Field(bits = 2) int more();
                      @Group(with = "extra = 0") Word a();
                      @Group(with = "extra = extra + 1") Word b();
                      @Padding BitString padding();
                    }"""),
                Compiled.source(
                    "Longer",
                    """
                    @FieldTable public interface Longer extends Words {
                      @Field(bits = 1) @After("a") int flag();
                    }"""),
                Compiled.source(
                    "Pin", "@Pinned(table = Words.class, size = 8) public interface Pin {}")));
  }

  private static Codec<?> bound(String table) {
    return (Codec<?>) compiled.call(compiled.type(table + "Codec"), "of");
  }

  @Test
  void eachGroupHasItsOwnDefinitionsAndPlaces() {
    for (Codec<?> codec : List.of(bound("Words"), compiled.pinned("Pin"))) {
      BitString bits = BitString.parse("01" + "1" + "0" + "0" + "10" + "1");
      MessageReader reader = codec.reader().read(bits.toBytes(), 0, 8);

      assertThat(codec.decode(bits).toString())
          .isEqualTo("words{more=1, a.length=1, b.length=0, b.data=2, a.data=1}");
      assertThat(compiled.call(compiled.call(reader, "b"), "data")).isEqualTo(2);
      assertThat(compiled.call(compiled.call(reader, "a"), "data")).isEqualTo(1);
    }
  }

  @Test
  void aFragmentsRequirementReadsWhatItsGroupIsGiven() {
    assertThat(
            assertThrows(
                DciException.class, () -> bound("Words").decode(BitString.parse("10000000"))))
        .hasMessageThat()
        .isEqualTo("words: b: extra is 3");
  }

  @Test
  void anInsertedRowGoesWithThePieceBeforeIt() {
    assertThat(bound("Longer").descriptor().rows().toString())
        .isEqualTo("[more, a.length, b.length, padding, b.data, a.data, flag]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
                                    | @Group(with = "n") F f(); | must be name = expression
                                    | @Group(with = {"n = 1", "n = 2"}) F f(); | n clashes with another definition
                                    | @Group(with = {"n = 1", "x = 2"}) F f(); | x clashes with the row of that name
                                    | @Group(with = "n = later") F f(); @Field(bits = 1) int later(); | [reads-later-row]
          @SendOrder("f.z")         | @Group(with = "n = 1") F f(); | there is no row f.z
          @SendOrder({"f", "f.x"})  | @Group(with = "n = 1") F f(); | that row is named twice
          @SendOrder("f.y")         | @Repeat(count = "2") @Group(with = "n = i") F f(int i); | stay in one piece
          @SendOrder({"f", "a"})    | @Field(bits = 1) int a(); @Group(with = "n = a") F f(); | [reads-later-row]
          @SendOrder("a")           | @Field(bits = 1) int a(); @Variant interface V extends T {} | keeps its declared order
                                    | @Group Ordered o(); | take the order of the table around them
          """)
  void misuseIsRefused(String order, String rows, String error) {
    assertThat(Compiled.lenientJavac().compile(table(order == null ? "" : order, rows)))
        .hadErrorContaining(error);
  }

  @Test
  void aNameThatNoRowReadsDrawsAWarning() {
    assertThat(
            Compiled.lenientJavac()
                .compile(table("", "@Group(with = {\"n = 1\", \"m = 2\"}) F f();")))
        .hadWarningContaining("no expression reads the definition m");
  }

  private static JavaFileObject table(String order, String rows) {
    return Compiled.source(
        "C",
        """
        class C {
          @Fragment interface F { @Field(width = "n") int x(); @Field(bits = 1) int y(); }
          @Fragment @SendOrder("x") interface Ordered { @Field(bits = 1) int x(); }
          @FieldTable(name = "t") %s interface T { %s }
        }"""
            .formatted(order, rows));
  }
}
