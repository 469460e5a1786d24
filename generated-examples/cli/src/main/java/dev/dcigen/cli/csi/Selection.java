package dev.dcigen.cli.csi;

import dev.dcigen.cli.io.Result;
import dev.dcigen.inspect.BitOrder;
import dev.dcigen.inspect.Payload;
import dev.dcigen.inspect.Wording;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a csi command is about: one report, or all that a channel carries. Fields come from the
 * arguments, or else from the batch line that the selection was made for.
 */
public sealed interface Selection permits Alone, Shared {
  /** Whether there can be a part 2. */
  boolean hasTwoParts();

  /** Whether it is a channel, whose omission is not a key of any one report. */
  default boolean isShared() {
    return this instanceof Shared;
  }

  /** Decodes both parts. */
  Result decode(Payload part1, Payload part2, Wording wording);

  /** Encodes both parts. A stated size of part 2 is a check, or decides what a channel omits. */
  Result encode(Map<String, Object> arguments, @Nullable Integer part2Size, BitOrder order);

  /** The layout for some fields of part 1. */
  LayoutResult layout(Map<String, Object> arguments, boolean all);

  /** The layout for a whole part 1. */
  LayoutResult layout(Payload part1, Wording wording, boolean all);

  /** The sizes for some fields of part 1. */
  Result sizes(Map<String, Object> arguments);
}
