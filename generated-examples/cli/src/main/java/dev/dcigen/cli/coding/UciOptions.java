package dev.dcigen.cli.coding;

import dev.dcigen.cli.io.Line;
import dev.dcigen.coding.UciCode;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose the code of UCI. */
public final class UciOptions {
  /** Up to this size the code has placeholders, which fill a symbol (TS 38.212, 5.3.3). */
  private static final int MAX_MODULATED_SIZE = 2;

  @Option(names = "--size", paramLabel = "BITS", description = "The payload's size without CRC.")
  @Nullable Integer size;

  @Option(
      names = {"--coded-bits", "-E"},
      paramLabel = "E",
      description = "The number of coded bits, of both code blocks together.")
  @Nullable Integer codedBits;

  @Option(
      names = {"--modulation-order", "--qm"},
      paramLabel = "QM",
      description = "1, 2, 4, 6 or 8 bits in a symbol. Needed for a payload of 1 or 2 bits.")
  @Nullable Integer modulationOrder;

  /** What decides a code. Its text is a key for a cache. */
  public record Sizes(int size, int codedBits, int modulationOrder) {
    public UciCode code() {
      return UciCode.of(size, codedBits, modulationOrder);
    }
  }

  public @Nullable Integer size(Line line) {
    return line.count("size", size);
  }

  public @Nullable Integer codedBits(Line line) {
    return line.count("codedBits", codedBits);
  }

  public Sizes sizes(Line line, int size, int codedBits) {
    Integer order = line.count("modulationOrder", modulationOrder);
    if (order == null && size > 0 && size <= MAX_MODULATED_SIZE) {
      throw Needs.missing(
          line, "\"modulationOrder\" for 1 or 2 bits", "for 1 or 2 bits, --modulation-order");
    }
    return new Sizes(size, codedBits, order == null ? 1 : order);
  }
}
