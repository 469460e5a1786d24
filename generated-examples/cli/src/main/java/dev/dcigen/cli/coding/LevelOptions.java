package dev.dcigen.cli.coding;

import dev.dcigen.cli.io.Line;
import dev.dcigen.coding.PdcchCode;
import dev.dcigen.runtime.DciException;
import dev.dcigen.runtime.Reason;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that give the length of a PDCCH. */
public final class LevelOptions {
  @Option(
      names = {"--aggregation-level", "--level", "--al"},
      paramLabel = "L",
      description = "1, 2, 4, 8 or 16 control channel elements.")
  @Nullable Integer level;

  @Option(
      names = {"--coded-bits", "-E"},
      paramLabel = "E",
      description = "The same as a number of bits, 108 for each element.")
  @Nullable Integer codedBits;

  /** The number of coded bits, if it is given. A line's key goes before both options. */
  public @Nullable Integer codedBits(Line line) {
    Integer own = agreed(line.count("aggregationLevel", null), line.count("codedBits", null));
    return own == null ? agreed(level, codedBits) : own;
  }

  private static @Nullable Integer agreed(@Nullable Integer level, @Nullable Integer codedBits) {
    if (level == null) {
      return codedBits;
    }
    int bits = PdcchCode.atLevel(PdcchCode.MIN_SIZE, level).codedBits();
    if (codedBits != null && codedBits != bits) {
      throw new DciException(
          Reason.MISMATCH,
          "aggregation level " + level + " has " + bits + " coded bits, not " + codedBits);
    }
    return bits;
  }
}
