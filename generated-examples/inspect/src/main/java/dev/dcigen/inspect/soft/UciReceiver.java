package dev.dcigen.inspect.soft;

import dev.dcigen.coding.UciCode;
import dev.dcigen.coding.UciDecoder;
import dev.dcigen.coding.UciEncoder;
import dev.dcigen.coding.UciResult;
import dev.dcigen.coding.Verdict;
import dev.dcigen.inspect.internal.receive.Fit;
import dev.dcigen.runtime.BitString;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * Decodes UCI as {@code dci uci decode} does, with warnings and hints. It can be used again and
 * again, by one thread. Where only the payload matters, a {@link UciDecoder} is faster.
 */
public final class UciReceiver {
  private final UciCode code;
  private final UciDecoder decoder;
  private final UciEncoder encoder;

  /** The coded bits with their x and y. */
  private final String pattern;

  private UciReceiver(UciCode code, int listSize) {
    this.code = code;
    decoder = code.newDecoder(listSize);
    encoder = code.newEncoder();
    pattern = code.withPlaceholders(BitString.zeros(code.codedBits()));
  }

  /** A receiver whose list has this many paths. */
  public static UciReceiver of(UciCode code, int listSize) {
    return new UciReceiver(code, listSize);
  }

  /** The code that this receiver was made from. */
  public UciCode code() {
    return code;
  }

  /** Decodes a block that is not scrambled. */
  public UciReception decode(SoftBits bits) {
    return decode(bits, OptionalInt.empty());
  }

  /**
   * Decodes a block that is scrambled with this c_init, as {@link UciEncoder#scrambling} does it.
   */
  public UciReception decode(SoftBits bits, int scramblingInit) {
    return decode(bits, OptionalInt.of(scramblingInit));
  }

  private UciReception decode(SoftBits bits, OptionalInt scrambling) {
    UciResult result = run(bits, scrambling);
    bits.checkPlaceholders(this::isPlaceholder, code + " at this modulation order");
    Fit fit = fit(bits, result);
    Optional<Hint> hint =
        result.verdict() == Verdict.CRC_FAILED ? diagnose(bits, scrambling) : Optional.empty();
    return new UciReception(code, bits, result, fit, hint);
  }

  private boolean isPlaceholder(int index) {
    return pattern.charAt(index) != '0';
  }

  private UciResult run(SoftBits bits, OptionalInt scrambling) {
    if (scrambling.isPresent()) {
      decoder.scrambling(scrambling.getAsInt());
      encoder.scrambling(scrambling.getAsInt());
    } else {
      decoder.noScrambling();
      encoder.noScrambling();
    }
    return decoder.decode(bits.llrs);
  }

  /** An x is the same for every payload, so it bears none out. */
  private Fit fit(SoftBits bits, UciResult result) {
    float[] llrs = bits.toArray();
    for (int x = pattern.indexOf('x'); x >= 0; x = pattern.indexOf('x', x + 1)) {
      llrs[x] = 0;
    }
    return new Fit(llrs, encoder.encode(result.bestGuess()), code.size());
  }

  private Optional<Hint> diagnose(SoftBits bits, OptionalInt scrambling) {
    if (!bits.areHard() && holdsFirmly(bits.inverted(), scrambling)) {
      return Optional.of(Hint.oppositeSign());
    }
    if (scrambling.isPresent() && holdsFirmly(bits, OptionalInt.empty())) {
      return Optional.of(Hint.notScrambled());
    }
    return Optional.empty();
  }

  private boolean holdsFirmly(SoftBits bits, OptionalInt scrambling) {
    UciResult result = run(bits, scrambling);
    return result.crcOk() && fit(bits, result).isBeyondChance();
  }
}
