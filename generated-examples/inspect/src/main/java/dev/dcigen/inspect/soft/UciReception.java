package dev.dcigen.inspect.soft;

import dev.dcigen.coding.UciCode;
import dev.dcigen.coding.UciDecoder;
import dev.dcigen.coding.UciResult;
import dev.dcigen.coding.Verdict;
import dev.dcigen.inspect.internal.receive.Fit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** UCI as a {@link UciDecoder} finds it in soft bits, and why it may not be right. */
public final class UciReception {
  private final UciCode code;
  private final SoftBits bits;
  private final UciResult result;
  private final Fit fit;
  private final Optional<Hint> hint;

  UciReception(UciCode code, SoftBits bits, UciResult result, Fit fit, Optional<Hint> hint) {
    this.code = code;
    this.bits = bits;
    this.result = result;
    this.fit = fit;
    this.hint = hint;
  }

  /** The verdict and the payload. */
  public UciResult result() {
    return result;
  }

  /** How many soft bits have the wrong sign, if the decoder's best guess was sent. */
  public int correctedBits() {
    return fit.corrected();
  }

  /** What would make a CRC hold that failed. */
  public Optional<Hint> hint() {
    return hint;
  }

  /** Why the payload may not be right. */
  public List<String> warnings() {
    List<String> all = new ArrayList<>(bits.warnings());
    bits.silence().or(this::doubt).ifPresent(all::add);
    return all;
  }

  private Optional<String> doubt() {
    if (result.verdict() == Verdict.CRC_FAILED) {
      return Optional.of("the CRC fails, so the payload is only the best guess");
    }
    if (!result.hasPayload()) {
      return Optional.of("the soft bits do not decide the payload, so it is only a guess");
    }
    // A short block never gets beyond chance, so a flawless one passes unless it claims a CRC.
    boolean flawless = fit.corrected() == 0 && (bits.areHard() || !result.hasCrc());
    if (flawless || fit.isBeyondChance()) {
      return Optional.empty();
    }
    String check =
        result.hasCrc()
            ? "passes a CRC of "
                + code.crcBits()
                + " bits in up to "
                + Trust.share(result.falseAlarmProbability())
            : "no CRC checks fewer than 12 bits";
    return Optional.of("noise can match the soft bits as well as this, and " + check);
  }

  /** The verdict, and the payload if there is one. */
  @Override
  public String toString() {
    return result.toString();
  }
}
