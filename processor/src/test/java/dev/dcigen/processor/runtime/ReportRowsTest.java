package dev.dcigen.processor.runtime;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.dcigen.processor.testing.Compiled;
import dev.dcigen.runtime.BitString;
import dev.dcigen.runtime.Codec;
import dev.dcigen.runtime.CodecFamily;
import dev.dcigen.runtime.ConfigException;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Message;
import dev.dcigen.runtime.Reason;
import dev.dcigen.runtime.Slot;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** What reports of two parts need: lazy requirements, bitmaps, split passes and families. */
final class ReportRowsTest {
  private static Compiled compiled;

  @BeforeAll
  static void compile() {
    compiled =
        Compiled.of(
            List.of(
                Compiled.source(
                    "Lazy",
                    """
                    @FieldTable(name = "head", lazyRequirements = true) public interface Lazy {
                      @Bitmap @Field(bits = 3)
                      @Require(that = "chosen > 0", otherwise = "none is chosen") int chosen();
                      @Field(bits = 1) int free();
                      @Field(bits = 2)
                      @Require(that = "count < chosen", otherwise = "{count} of {chosen}") int count();
                    }"""),
                Compiled.source("Eager", "@FieldTable public interface Eager extends Lazy {}"),
                Compiled.source(
                    "Pin", "@Pinned(table = Lazy.class, size = 6) public interface Pin {}"),
                Compiled.source(
                    "Wide",
                    """
                    @FieldTable(name = "wide", lazyRequirements = true) public interface Wide {
                      @Field(bits = 10) int a();
                      @Field(bits = 10) @Require(that = "a != b", otherwise = "twice {a}") int b();
                    }"""),
                Compiled.source(
                    "TooWide",
                    """
                    @FieldTable(name = "t", lazyRequirements = true) public interface TooWide {
                      @Field(bits = 21) @Require(that = "a > 0", otherwise = "0") int a();
                    }"""),
                Compiled.source(
                    "Tail",
                    """
                    @FieldTable(name = "tail", input = Wide.class) public interface Tail {
                      @Field(width = "(input.a + input.b) % 8") int value();
                    }"""),
                Compiled.source(
                    "Split",
                    """
                    @FieldTable(name = "split") public interface Split {
                      @Field(bits = 2) @Repeat(count = "5", passes = 3, restAfter = "middle")
                      int level(int i);
                      @Field(bits = 3) int middle();
                      @Field(bits = 1) int end();
                    }"""),
                Compiled.source(
                    "Ordered",
                    """
                    @FieldTable(name = "ordered") @SendOrder({"y", "g.b", "z"}) public interface Ordered {
                      @Fragment interface G { @Field(bits = 1) int a(); @Field(bits = 1) int b(); }
                      @Field(bits = 1) @Repeat(count = "2", passes = 2, restAfter = "g") int x(int i);
                      @Group G g();
                      @Field(bits = 1) int y();
                      @Field(bits = 1) @Repeat(count = "2", passes = 2) int z(int i);
                    }"""),
                Compiled.source(
                    "Above",
                    """
                    @FieldTable(name = "above", lazyRequirements = true) public interface Above {
                      @Field(bits = 10) int a();
                      @Field(bits = 10) @Require(that = "a > b", otherwise = "{a} and {b}") int b();
                    }"""),
                Compiled.source(
                    "SplitPin",
                    "@Pinned(table = Split.class, size = 14) public interface SplitPin {}")));
  }

  private static Codec<?> codec(String table) {
    return (Codec<?>) compiled.call(compiled.type(table + "Codec"), "of");
  }

  private static String outcome(Supplier<?> action) {
    try {
      return action.get().toString();
    } catch (DciException e) {
      return e.reason() + " " + e.getMessage();
    }
  }

  @Test
  void lazyRequirementsRefuseWhatEagerOnesDo() {
    for (Codec<?> codec : List.of(codec("Lazy"), codec("Eager"), compiled.pinned("Pin"))) {
      // The second round finds what the first has remembered.
      for (int payload = 0; payload < 2 * 64; payload++) {
        int chosen = payload >> 3 & 7;
        int count = payload & 3;
        byte[] bytes = {(byte) (payload << 2)};
        BitString bits = BitString.fromBytes(bytes, 0, 6);
        String refusal = chosen == 0 ? "none is chosen" : count + " of " + chosen;
        String expected = count < chosen ? bits.toString() : "NOT_ALLOWED head: " + refusal;
        Supplier<Message> built =
            () ->
                codec
                    .builder()
                    .set("chosen", bits.slice(0, 3))
                    .set("free", bits.slice(3, 1))
                    .set("count", count)
                    .build();

        assertThat(outcome(() -> codec.reader().read(bytes, 0, 6).toBits())).isEqualTo(expected);
        assertThat(outcome(() -> codec.decode(bits).toBits())).isEqualTo(expected);
        assertThat(outcome(() -> built.get().toBits())).isEqualTo(expected);
      }
    }
  }

  @Test
  void aLazyLayoutListsOnlyTheCasesThatPass() {
    assertThat(codec("Lazy").layouts().get(0).cases())
        .isEqualTo(codec("Eager").layouts().get(0).cases());
  }

  /** The reason shows both fields, so the refusals would be half a million cases. */
  @Test
  void theCasesOfALazyLayoutAreFoundWithoutTheReasonsOfRefusals() {
    List<Map<String, String>> conditions = codec("Above").layouts().get(0).conditions();

    assertThat(conditions).hasSize(1023);
    assertThat(conditions).contains(Map.of("a", "6-1023", "b", "5"));
  }

  @Test
  void theLaterPassesFollowAGroupsLastPieceAndShareNone() {
    assertThat(codec("Ordered").layouts().get(0).slots().stream().map(Slot::name).toList())
        .containsExactly("x[0]", "g.a", "y", "g.b", "x[1]", "z[0]", "z[1]", "padding")
        .inOrder();
  }

  @Test
  void lazyRequirementsBindWithMoreCasesThanEagerOnesCan() {
    assertThat(outcome(() -> codec("Wide").builder().set("a", 900).set("b", 900).build()))
        .isEqualTo("NOT_ALLOWED wide: twice 900");
    assertThat(assertThrows(ConfigException.class, () -> codec("TooWide")).reason())
        .isEqualTo(Reason.UNSUPPORTED);
  }

  @Test
  void aBitmapIsABitStringByNameAndANumberOtherwise() {
    Message message = codec("Lazy").builder().set("chosen", "011").build();

    assertThat(message.toMap()).containsEntry("chosen", BitString.parse("011"));
    assertThat(compiled.call(message, "chosen")).isEqualTo(3);
    assertThat(outcome(() -> codec("Lazy").builder().set("chosen", "11")))
        .isEqualTo("WRONG_LENGTH head: chosen has 2 bits, but must have 3");
  }

  @Test
  void theLaterPassesFollowAnotherRow() {
    Map<String, Object> fields =
        Map.of("level", List.of(0L, 1L, 2L, 3L, 2L), "middle", 7L, "end", 1L);
    for (Codec<?> codec : List.of(codec("Split"), compiled.pinned("SplitPin"))) {
      // Elements 0 and 3, then 1 and 4, then 2.
      Message message = codec.decode(BitString.parse("0011" + "111" + "0110" + "10" + "1"));
      assertThat(message.toMap()).isEqualTo(fields);
    }
  }

  @Test
  @SuppressWarnings("unchecked")
  void aFamilyKeepsItsNewestCodecs() {
    var family = (CodecFamily<Object, ?>) compiled.call(compiled.type("TailCodec"), "of");
    Codec<?> wide = codec("Wide");
    Message first = wide.builder().set("b", 5).build();
    Codec<?> oldest = family.codec(first);
    assertThat(family.codec(first)).isSameInstanceAs(oldest);

    for (int k = 0; k < 4096; k++) {
      Message next = wide.builder().set("a", k % 512).set("b", 512 + k / 512).build();
      assertThat(family.codec(next).size()).isEqualTo((k + k / 512) % 8);
    }

    assertThat(family.codec(first)).isNotSameInstanceAs(oldest);
    assertThat(family.codec(first).size()).isEqualTo(5);
  }
}
