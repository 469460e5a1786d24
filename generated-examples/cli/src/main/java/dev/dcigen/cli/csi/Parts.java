package dev.dcigen.cli.csi;

import dev.dcigen.cli.io.Line;
import dev.dcigen.cli.io.Sentences;
import dev.dcigen.inspect.Payload;
import dev.dcigen.nr.csi.CsiMessage;
import dev.dcigen.runtime.BitString;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Reason;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The bits of part 1 and part 2, of a report or of a channel. */
record Parts(BitString first, BitString second) {
  static final String FIRST = "part1";
  static final String SECOND = "part2";

  static Parts of(CsiMessage message) {
    return new Parts(message.part1Bits(), message.part2Bits());
  }

  /** The keys {@code part1} and, if it has bits, {@code part2}. */
  Map<String, Object> json(Function<BitString, Object> spelling) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put(FIRST, spelling.apply(first));
    if (second.length() > 0) {
      json.put(SECOND, spelling.apply(second));
    }
    return json;
  }

  /** How each part that has bits was read. */
  Map<String, String> readFrom(Payload part1, Payload part2) {
    Map<String, String> input = new LinkedHashMap<>();
    if (first.length() > 0) {
      input.put(FIRST, part1.describe(first.length()));
    }
    if (second.length() > 0) {
      input.put(SECOND, part2.describe(second.length()));
    }
    return input;
  }

  /** Refuses a size in the line, or of {@code --part2-size}, that is not the one encoded. */
  void checkSizes(Line line, @Nullable Integer part2Size) {
    line.checkSize("size", "CSI part 1", first.length());
    line.checkSize("part2Size", "CSI part 2", second.length());
    if (part2Size != null && part2Size != second.length()) {
      throw new DciException(
          Reason.WRONG_LENGTH,
          "part2Size",
          "CSI part 2 has "
              + Sentences.count(second.length(), "bit")
              + ", but --part2-size is "
              + part2Size
              + "; --omitted-levels shortens it, and dci csi sizes shows by how much");
    }
  }

  /** Such as {@code 3 bits, the last 1 padding}. */
  static String size(int bits, int fieldBits) {
    int padding = bits - fieldBits;
    return Sentences.count(bits, "bit") + (padding > 0 ? ", the last " + padding + " padding" : "");
  }
}
