package dev.dcigen.cli.coding;

import dev.dcigen.cli.io.Sentences;
import dev.dcigen.runtime.BitString;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Reason;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The bits of a payload that no format gives a size, and why they may not be those meant. */
public record SizedPayload(BitString bits, List<String> warnings) {
  /** Takes a string of 0s and 1s, which is never hex here. */
  public static SizedPayload ofBits(String text, @Nullable Integer size) {
    if (size != null && size != text.length()) {
      throw new DciException(
          Reason.WRONG_LENGTH,
          "the payload has "
              + Sentences.count(text.length(), "bit")
              + ", but its size is given as "
              + size
              + "; if it is hex, start it with 0x");
    }
    return new SizedPayload(BitString.parse(text), List.of());
  }
}
