package dev.dcigen.nr.csi;

import dev.dcigen.nr.csi.internal.Family;
import dev.dcigen.nr.csi.internal.Kind;
import dev.dcigen.runtime.Codec;
import dev.dcigen.runtime.Message;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The bound tables of one configuration.
 *
 * @param part2 gives the codec that follows a part 1; null for a report of one part
 */
record Tables(Family family, Codec<?> part1, @Nullable Function<Message, Codec<?>> part2) {
  static Tables of(CsiConfig config) {
    Family family = Kind.of(config).family();
    return new Tables(family, family.part1(config), family.part2(config));
  }

  /** The tables for a configuration that differs only in what part 2 omits. */
  Tables withPart2Of(CsiConfig config) {
    return new Tables(family, part1, family.part2(config));
  }
}
