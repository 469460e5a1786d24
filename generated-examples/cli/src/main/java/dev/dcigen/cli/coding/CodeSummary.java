package dev.dcigen.cli.coding;

import dev.dcigen.cli.io.Sentences;
import dev.dcigen.coding.PdcchCode;
import dev.dcigen.coding.RateMatching;
import dev.dcigen.coding.UciCode;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;

/**
 * A code and its scrambling, as every result about it starts.
 *
 * @param codeBlocks for UCI, which may be segmented
 */
public record CodeSummary(
    String name,
    int size,
    int codedBits,
    OptionalInt codeBlocks,
    int motherBits,
    RateMatching rateMatching,
    OptionalInt scrambling) {

  public static CodeSummary of(PdcchCode code, OptionalInt scrambling) {
    return new CodeSummary(
        "DCI",
        code.size(),
        code.codedBits(),
        OptionalInt.empty(),
        code.motherBits(),
        code.rateMatching(),
        scrambling);
  }

  public static CodeSummary of(UciCode code, OptionalInt scrambling) {
    return new CodeSummary(
        "UCI",
        code.size(),
        code.codedBits(),
        OptionalInt.of(code.codeBlocks()),
        code.motherBits(),
        code.rateMatching(),
        scrambling);
  }

  /** Such as {@code not scrambled}. */
  public static String inWords(OptionalInt scrambling) {
    return scrambling.isPresent()
        ? "scrambled with c_init " + scrambling.getAsInt()
        : "not scrambled";
  }

  public void addTo(Map<String, Object> json) {
    json.put("size", size);
    json.put("codedBits", codedBits);
    codeBlocks.ifPresent(count -> json.put("codeBlocks", count));
    json.put("motherBits", motherBits);
    json.put("rateMatching", mode());
    scrambling.ifPresent(init -> json.put("scramblingInit", init));
  }

  private String mode() {
    return rateMatching.name().toLowerCase(Locale.ROOT);
  }

  @Override
  public String toString() {
    String blocks = codeBlocks.orElse(1) > 1 ? codeBlocks.getAsInt() + " code blocks, " : "";
    return name
        + " of "
        + Sentences.count(size, "bit")
        + " in "
        + codedBits
        + ": "
        + blocks
        + "N = "
        + motherBits
        + ", "
        + mode()
        + ", "
        + inWords(scrambling);
  }
}
