package dev.dcigen.processor.runtime;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.dcigen.processor.testing.Compiled;
import dev.dcigen.runtime.BitString;
import dev.dcigen.runtime.Codec;
import dev.dcigen.runtime.ConfigException;
import dev.dcigen.runtime.ConfigSchema;
import dev.dcigen.runtime.Message;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Rows that other fields make reserved. */
final class ReservedWhenTest {
  private static Compiled compiled;

  @BeforeAll
  static void compile() {
    compiled =
        Compiled.of(
            List.of(
                Compiled.source(
                    "Link", "@Config public interface Link { @Key(max = 3) int limit(); }"),
                Compiled.source(
                    "Order",
                    """
                    @FieldTable(name = "order", config = Link.class) public interface Order {
                      @Field(bits = 2) @ReservedWhen("cell == 0") int beam();
                      @Reserved(bits = 1) @ReservedWhen("cell > limit") int spare();
                      @Field(bits = 2) int cell();
                    }""")));
  }

  private static Codec<?> codec(Map<String, ?> keys) {
    ConfigSchema<?> schema =
        (ConfigSchema<?>) compiled.call(compiled.type("ImmutableLink"), "schema");
    return (Codec<?>) compiled.call(compiled.type("OrderCodec"), "of", schema.bind(keys));
  }

  @Test
  void aReservedFieldKeepsItsValueAndAddsNoLayout() {
    Codec<?> codec = codec(Map.of());
    Message order = codec.decode(BitString.parse("11000"));

    assertThat(order.isReserved("beam")).isTrue();
    assertThat(order.toMap()).containsExactly("beam", 3L, "cell", 0L);
    assertThat(codec.decode(BitString.parse("11001")).isReserved("beam")).isFalse();
    assertThat(codec.layouts().get(0).conditions()).containsExactly(Map.of());
    assertThat(codec.descriptor().rows().get(0).reservedWhen()).hasValue("cell == 0");
  }

  @Test
  void aKeyThatOnlyTheConditionNeedsIsAskedForWhenThatIsTested() {
    Message order = codec(Map.of()).decode(BitString.parse("00010"));

    ConfigException refusal = assertThrows(ConfigException.class, () -> order.isReserved("spare"));
    assertThat(refusal.missingKey()).hasValue("limit");
    assertThat(refusal)
        .hasMessageThat()
        .startsWith("order: cannot work out whether spare is reserved");
    assertThat(codec(Map.of("limit", 1)).decode(order.toBits()).isReserved("spare")).isTrue();
    assertThat(codec(Map.of("limit", 2)).decode(order.toBits()).isReserved("spare")).isFalse();
  }
}
