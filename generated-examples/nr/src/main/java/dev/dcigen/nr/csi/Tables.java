package dev.dcigen.nr.csi;

import dev.dcigen.runtime.Codec;
import dev.dcigen.runtime.CodecFamily;
import dev.dcigen.runtime.Message;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The bound tables of one configuration.
 *
 * @param part2 gives the codec that follows a part 1; null for a report of one part
 */
record Tables(Codec<?> part1, @Nullable Function<Message, Codec<?>> part2) {
  static Tables of(CsiConfig config) {
    return new Tables(part1(config), part2(config));
  }

  /** The tables for a configuration that differs only in what part 2 omits. */
  Tables withPart2Of(CsiConfig config) {
    return new Tables(part1, part2(config));
  }

  private static Codec<?> part1(CsiConfig config) {
    if (config.reportsBeams()) {
      return BeamReportCodec.of(config);
    } else if (config.enhancedTypeII()) {
      return EnhancedTypeIIPart1Codec.of(config);
    } else if (config.typeII()) {
      return TypeIIPart1Codec.of(config);
    }
    return config.widebandOnPucch() ? WidebandReportCodec.of(config) : TypeIPart1Codec.of(config);
  }

  private static @Nullable Function<Message, Codec<?>> part2(CsiConfig config) {
    if (config.reportsBeams()) {
      return null;
    } else if (config.enhancedTypeII()) {
      return following(EnhancedTypeIIPart1.class, EnhancedTypeIIPart2Codec.of(config));
    } else if (config.typeII()) {
      // PUCCH carries only part 1 of Type II (TS 38.214, 5.2.4).
      return config.channel() == CsiChannel.PUCCH
          ? null
          : following(TypeIIPart1.class, TypeIIPart2Codec.of(config));
    }
    return config.widebandOnPucch()
        ? null
        : following(TypeIPart1.class, TypeIPart2Codec.of(config));
  }

  private static <I> Function<Message, Codec<?>> following(
      Class<I> input, CodecFamily<I, ?> family) {
    return part1 -> family.codec(input.cast(part1));
  }
}
