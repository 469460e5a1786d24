package dev.dcigen.nr;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.dcigen.nr.config.CellConfig;
import dev.dcigen.nr.config.ImmutableCellConfig;
import dev.dcigen.runtime.BitString;
import dev.dcigen.runtime.Codec;
import dev.dcigen.runtime.ConfigException;
import dev.dcigen.runtime.Message;
import dev.dcigen.runtime.MessageBuilder;
import dev.dcigen.runtime.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Compares codecs with payloads that are written out from a clause. */
final class Clause {
  private Clause() {}

  /** A configuration from {@code key=value} pairs. Later ones override earlier ones. */
  static CellConfig config(String keys) {
    List<Map<String, String>> layers = new ArrayList<>();
    for (String[] pair : pairs(keys)) {
      layers.add(Map.of(pair[0], pair[1]));
    }
    return ImmutableCellConfig.schema().bind(layers);
  }

  /** A cell that asks only for the keys of the formats that are used. */
  static NrCell cell(String keys) {
    return NrCell.builder(config(keys)).buildLazily();
  }

  /**
   * Checks every row that has bits, given as {@code name=bits} in the order of sending, in both
   * directions. {@code 01*3} stands for {@code 010101}.
   */
  static void assertBits(Codec<?> codec, int size, String rows) {
    MessageBuilder<?> builder = codec.builder();
    StringBuilder payload = new StringBuilder();
    List<String> expected = new ArrayList<>();
    for (String[] row : pairs(rows)) {
      String[] parts = row[1].split("\\*", -1);
      String bits = parts.length == 1 ? parts[0] : parts[0].repeat(Integer.parseInt(parts[1]));
      builder.set(row[0], isBitString(codec, row[0]) ? bits : "0b" + bits);
      payload.append(bits);
      expected.add(row[0] + "=" + bits);
    }
    assertThat(codec.size()).isEqualTo(size);
    assertThat(builder.build().toBits()).isEqualTo(BitString.parse(payload));

    Message message = codec.decode(BitString.parse(payload));
    assertThat(
            message.layout().slots().stream()
                .filter(slot -> slot.width() > 0)
                .map(slot -> slot.name() + "=" + message.getBits(slot.name()))
                .toList())
        .isEqualTo(expected);
  }

  /** The text with which a table is refused for these keys. */
  static String refusal(Table<?> table, String keys) {
    return assertThrows(ConfigException.class, () -> cell(keys).codec(table)).getMessage();
  }

  private static boolean isBitString(Codec<?> codec, String element) {
    String name = element.replaceAll("\\[\\d+]", "");
    return codec.descriptor().rows().stream()
        .anyMatch(row -> row.name().equals(name) && row.isBitString());
  }

  private static List<String[]> pairs(String text) {
    return Stream.of(text.split("\\s+", -1))
        .filter(pair -> !pair.isEmpty())
        .map(pair -> pair.split("=", 2))
        .toList();
  }
}
