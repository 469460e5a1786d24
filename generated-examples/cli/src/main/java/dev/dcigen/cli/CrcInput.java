package dev.dcigen.cli;

import dev.dcigen.cli.io.Numbers;
import dev.dcigen.inspect.BitOrder;
import dev.dcigen.inspect.LoggedDci;
import dev.dcigen.inspect.Payload;
import dev.dcigen.runtime.BitString;
import dev.dcigen.runtime.Crc;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Reason;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** A payload for a CRC, which has no configuration to give it a size. */
final class CrcInput {
  private final Payload written;
  private final String sizeName;
  private final @Nullable Integer size;
  private final List<String> doubts = new ArrayList<>();

  /** Takes the size without the CRC, if given, and the option or key that gives it. */
  CrcInput(Payload written, String sizeName, @Nullable Integer size) {
    this.written = written;
    this.sizeName = sizeName;
    this.size = size;
  }

  /** The RNTI that is given, or else the log's. */
  @Nullable Integer rnti(@Nullable Integer given) {
    OptionalInt logged = written.logged().map(LoggedDci::rntiValue).orElse(OptionalInt.empty());
    return given == null && logged.isPresent() ? Integer.valueOf(logged.getAsInt()) : given;
  }

  BitString payload() {
    return bits(sizeName, 0);
  }

  BitString withParity(String parity) {
    return payload().concat(Payload.parse(parity, BitOrder.LEFT).bits("a CRC", Crc.BITS));
  }

  BitString endingInParity() {
    return bits(sizeName + " with the CRC", Crc.BITS);
  }

  private BitString bits(String name, int extra) {
    OptionalInt length = size == null ? written.length() : OptionalInt.of(size + extra);
    BitString bits =
        length.isPresent()
            ? written.bits(size == null ? "the payload" : name, length.getAsInt())
            : written.asBits().orElseThrow(CrcInput::noSize);
    written.doubt(bits.length()).ifPresent(doubts::add);
    return bits;
  }

  private static DciException noSize() {
    return new DciException(
        Reason.AMBIGUOUS, "only bits show where a payload ends; give its size with --size BITS");
  }

  /** The doubts about the bits that were read. */
  List<String> doubts() {
    return doubts;
  }

  /** Those, and the doubt about an RNTI that is not the log's. */
  List<String> warnings(int rnti) {
    List<String> warnings = new ArrayList<>(doubts);
    Integer logged = rnti(null);
    if (logged != null && logged != rnti) {
      warnings.add(
          "the log's line has RNTI "
              + Numbers.inBothForms(logged)
              + ", not "
              + Numbers.inBothForms(rnti));
    }
    return warnings;
  }
}
