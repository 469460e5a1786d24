package dev.dcigen.nr;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.dcigen.nr.config.CellConfig;
import dev.dcigen.nr.config.ImmutableCellConfig;
import dev.dcigen.nr.config.Rnti;
import dev.dcigen.nr.config.SearchSpace;
import dev.dcigen.runtime.BitString;
import dev.dcigen.runtime.Codec;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Layout;
import dev.dcigen.runtime.Message;
import dev.dcigen.runtime.Slot;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.function.Executable;

/**
 * A cell for tests, changed by texts such as {@code "uplink.maxRank=2 sharedSpectrum"}. A key alone
 * is a flag that is set, and {@code key=} removes the key.
 *
 * <p>CORESET 0 and the initial bandwidth parts have 48 resource blocks, for an allocation of 11
 * bits. The active ones have 106, for 13 bits. Before alignment, 0_0 then has 31 or 33 bits, 1_0 39
 * or 41, 0_1 41, 1_1 47, 0_2 31 and 1_2 33.
 */
final class SampleCell {
  static final String FALLBACK = "formats0-0-And-1-0";
  static final String SCHEDULING = "formats0-1-And-1-1";
  static final String COMPACT = "formats0-2-And-1-2";

  private static final String BASE =
      "coreset0Size=48 downlink.initialBwpSize=48 downlink.activeBwpSize=106"
          + " uplink.initialBwpSize=48 uplink.activeBwpSize=106 ";

  private SampleCell() {}

  static CellConfig config(String changes) {
    Map<String, String> keys = pairs(BASE + changes);
    keys.values().removeIf(String::isEmpty);
    return ImmutableCellConfig.schema().bind(keys);
  }

  static NrCell cell(String changes, String... monitored) {
    return NrCell.of(config(changes + " monitored=" + String.join(",", monitored)));
  }

  static Codec<?> codec(NrCell cell, String format, Rnti rnti, SearchSpace searchSpace) {
    return cell.codec(cell.formats().get(format, rnti), rnti, searchSpace);
  }

  /** The layout that a format has with C-RNTI before alignment, where every field is 0. */
  static Layout layout(String format, String changes) {
    return Formats.standard().get(format, Rnti.C).bind(config(changes)).builder().build().layout();
  }

  /** Checks all rows that have bits, and their order, against a list of {@code name:width}. */
  static void assertRows(Layout layout, String expected) {
    List<String> rows = new ArrayList<>();
    int offset = 0;
    for (Slot slot : layout.slots()) {
      if (slot.width() > 0) {
        assertWithMessage("offset of %s", slot.name()).that(slot.offset()).isEqualTo(offset);
        rows.add(slot.name() + ":" + slot.width());
        offset += slot.width();
      }
    }
    assertThat(rows).containsExactlyElementsIn(words(expected)).inOrder();
  }

  /** Checks only the rows that a list of {@code name:width} names. */
  static void assertWidths(Layout layout, String expected) {
    assertThat(layout.slots().stream().map(slot -> slot.name() + ":" + slot.width()).toList())
        .containsAtLeastElementsIn(words(expected))
        .inOrder();
  }

  /** Checks that fields given as {@code name=value} encode to these bits, and decode from them. */
  static Message assertBits(Codec<?> codec, String fields, String payload) {
    var builder = codec.builder();
    pairs(fields).forEach(builder::set);
    assertThat(builder.build().toBits()).isEqualTo(bits(payload));
    Message decoded = codec.decode(bits(payload));
    pairs(fields)
        .forEach(
            (name, value) ->
                assertWithMessage(name).that(decoded.get(name)).isEqualTo(Long.decode(value)));
    return decoded;
  }

  /** Reads bits that have spaces between their fields. */
  static BitString bits(String payload) {
    return BitString.parse(payload.replaceAll("\\s", ""));
  }

  /** The message with which an action is refused. */
  static String refusal(Executable action) {
    return assertThrows(DciException.class, action).getMessage();
  }

  private static Map<String, String> pairs(String text) {
    Map<String, String> pairs = new LinkedHashMap<>();
    for (String word : words(text)) {
      String[] parts = word.split("=", 2);
      pairs.put(parts[0], parts.length == 1 ? "true" : parts[1]);
    }
    return pairs;
  }

  private static List<String> words(String text) {
    return List.of(text.strip().split("\\s+", -1));
  }
}
