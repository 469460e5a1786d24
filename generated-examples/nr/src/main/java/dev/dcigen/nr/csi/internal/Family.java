package dev.dcigen.nr.csi.internal;

import dev.dcigen.nr.csi.CsiConfig;
import dev.dcigen.nr.csi.CsiMessage;
import dev.dcigen.runtime.Codec;
import dev.dcigen.runtime.CodecFamily;
import dev.dcigen.runtime.Message;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The tables and meanings of one or more {@linkplain Kind kinds} of report. */
public interface Family {
  /** Binds the table of part 1, or of the whole report where it has one part. */
  Codec<?> part1(CsiConfig config);

  /**
   * Gives the codec of the part 2 that follows a part 1; null for a report of one part. What {@code
   * omittedLevels} leaves out must be the end of that part.
   */
  default @Nullable Function<Message, Codec<?>> part2(CsiConfig config) {
    return null;
  }

  /** A part 1 whose part 2 needs every key that any does. */
  default Message samplePart1(Codec<?> part1) {
    return part1.builder().build();
  }

  /** Adds what the fields of a message stand for. It refuses no message. */
  void interpret(CsiMessage message, Findings found);

  /** The value for {@link #part2} of a table with an input. */
  static <I> Function<Message, Codec<?>> following(Class<I> input, CodecFamily<I, ?> codecs) {
    return part1 -> codecs.codec(input.cast(part1));
  }
}
