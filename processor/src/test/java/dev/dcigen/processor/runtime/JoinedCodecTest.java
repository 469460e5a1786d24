package dev.dcigen.processor.runtime;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.dcigen.processor.testing.Compiled;
import dev.dcigen.runtime.BitString;
import dev.dcigen.runtime.Codec;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.JoinedCodec;
import dev.dcigen.runtime.JoinedMessage;
import dev.dcigen.runtime.Layout;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** Codecs that share a payload without sharing a table. */
final class JoinedCodecTest {
  private static Codec<?> padded;
  private static Codec<?> plain;
  private static Codec<?> varied;

  @BeforeAll
  static void compile() {
    Compiled compiled =
        Compiled.of(
            List.of(
                Compiled.source(
                    "Padded",
                    """
                    @FieldTable(name = "padded") public interface Padded {
                      @Field(bits = 2) @Require(that = "n < 3", otherwise = "n is {n}") int n();
                      @Padding BitString padding();
                      @Field(width = "n") int data();
                    }"""),
                Compiled.source(
                    "Plain",
                    """
                    @FieldTable(name = "plain") public interface Plain {
                      enum Side { LEFT, RIGHT }
                      @Field(bits = 1) Side side();
                      @Field(bits = 2) int tail();
                    }"""),
                Compiled.source(
                    "Varied",
                    """
                    @FieldTable(name = "varied") public interface Varied {
                      @Field(bits = 1) int tag();
                      @Variant(field = "tag", value = 1) interface One extends Varied {}
                      @Variant interface Other extends Varied {}
                    }""")));
    padded = (Codec<?>) compiled.call(compiled.type("PaddedCodec"), "of");
    plain = (Codec<?>) compiled.call(compiled.type("PlainCodec"), "of");
    varied = (Codec<?>) compiled.call(compiled.type("VariedCodec"), "of");
  }

  private static JoinedCodec.Joiner joiner() {
    return JoinedCodec.joining("all", "", plain.config());
  }

  private static JoinedCodec three() {
    return joiner().addUpTo("a", plain, 1).add("b", padded).add("c", padded).add("a", plain).join();
  }

  @Test
  void eachMemberHasItsOwnLayoutAndPadding() {
    JoinedMessage message = three().decode(BitString.parse("1" + "0101" + "1011" + "10"));

    assertThat(message.toString())
        .isEqualTo("all{a.side=1, b.n=1, b.data=1, c.n=2, c.data=3, a.tail=2}");
    assertThat(message.members().get("a")).isEqualTo(plain.decode(BitString.parse("110")));
    assertThat(message.layout().conditions()).containsExactly(Map.of("b.n", "1", "c.n", "2"));
    assertThat(
            three()
                .builder()
                .set("a", Map.of("side", "right", "tail", 2))
                .set("b", Map.of("n", 1, "data", 1))
                .set("c", Map.of("n", 2, "data", 3))
                .build())
        .isEqualTo(message);
  }

  @Test
  void layoutsAreMadeOnlyWhenAskedFor() {
    JoinedCodec.Joiner joiner = joiner();
    for (int k = 0; k < 19; k++) {
      joiner.add("m" + k, padded);
    }
    List<Layout> layouts = joiner.join().layouts();

    assertThat(layouts.size()).isEqualTo(1_162_261_467);
    assertThat(layouts.get(layouts.size() - 1).slot("m0.data").orElseThrow().width()).isEqualTo(2);
  }

  @Test
  void aRefusalNamesTheMember() {
    assertThat(refusal(() -> three().decode(BitString.parse("00000110000"))))
        .isEqualTo("c: padded: n is 3");
    assertThat(refusal(() -> three().builder().set("c.data", 1).build()))
        .startsWith("all: c.data is 1, but it is absent");
  }

  @Test
  void whatCannotBeJoinedIsRefused() {
    assertThat(refusal(() -> joiner().join())).isEqualTo("all has no member");
    assertThat(refusal(() -> joiner().addUpTo("a", plain, 2))).endsWith("ends at bit 2");
    assertThat(refusal(() -> joiner().addUpTo("a", plain, 1).join())).endsWith("only up to bit 1");
    assertThat(refusal(() -> joiner().add("a", plain).add("a", padded))).contains("another codec");
    assertThat(refusal(() -> joiner().add("a", varied))).contains("has variants");
    assertThat(refusal(() -> three().reader())).contains("use those of its members");
  }

  private static String refusal(Executable action) {
    return assertThrows(DciException.class, action).getMessage();
  }
}
