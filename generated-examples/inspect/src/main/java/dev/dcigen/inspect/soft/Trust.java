package dev.dcigen.inspect.soft;

import dev.dcigen.coding.PdcchCode;
import dev.dcigen.inspect.internal.Words;
import dev.dcigen.inspect.internal.choice.RntiTypes;
import dev.dcigen.inspect.internal.receive.Pass;
import dev.dcigen.runtime.Crc;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** How far a CRC that holds can be trusted, given all that was tried. */
record Trust(Plan plan, Pass pass) {
  private static final int UNMASKED_BITS = 8;

  /** The chance that at least one of so many wrong candidates passes a check of so many bits. */
  private static double chance(int candidates, int checkBits) {
    return 1 - Math.pow(1 - Math.scalb(1.0, -checkBits), candidates);
  }

  /** Such as {@code 12% of blocks} or {@code 1 in 500000 blocks}. */
  static String share(double chance) {
    if (chance >= 0.01) {
      return Math.round(100 * chance) + "% of blocks";
    }
    long odds = Math.round(1 / chance);
    long unit = (long) Math.pow(10, Long.toString(odds).length() - 2);
    return "1 in " + odds / unit * unit + " blocks";
  }

  int checkBits() {
    return pass.rntiKnown() ? Crc.BITS : UNMASKED_BITS;
  }

  double falseAlarmProbability() {
    int decodings = pass.rntiKnown() ? plan.knownPairs() : plan.sizes.size();
    return chance(decodings * plan.search.listSize, checkBits());
  }

  /** {@code signed} says whether the input had a sign convention that can be mistaken. */
  List<String> warnings(boolean signed) {
    if (plan.rnti.value().isPresent()) {
      return List.of();
    }
    List<String> warnings = new ArrayList<>();
    warnings.add(pass.rntiKnown() ? expectedRnti() : unknownRnti());
    OptionalInt twin = pass.rntiIfInverted();
    if (signed && twin.isPresent() && isAsLikely(twin.getAsInt())) {
      warnings.add(
          "if a positive value means 1 in these soft bits, the payload is the same but the RNTI is "
              + RntiTypes.hex(twin.getAsInt()));
    }
    return warnings;
  }

  private boolean isAsLikely(int rnti) {
    return !pass.rntiKnown() || plan.sizes.values().stream().anyMatch(each -> each.contains(rnti));
  }

  private String expectedRnti() {
    return "no RNTI value is given, but "
        + RntiTypes.hex(pass.rnti())
        + " is one that the cell is known to use, so 24 bits check the result: noise passes in up to "
        + share(falseAlarmProbability());
  }

  private String unknownRnti() {
    String fit =
        pass.fit().isBeyondChance()
            ? "The soft bits match too well for noise, but a DCI of another size passes as often"
            : "Noise can match the soft bits as well as this, so confirm the RNTI in other blocks";
    return "the RNTI is not known, so only 8 bits check the payload, and none the RNTI: with "
        + Words.count(plan.sizes.size(), "size")
        + " and "
        + Words.count(plan.search.listSize, "path")
        + ", noise passes in up to "
        + share(falseAlarmProbability())
        + ". "
        + fit;
  }

  /** Both levels repeat one code word of 512 bits from its start. */
  Optional<String> level() {
    int half = 8 * PdcchCode.BITS_PER_CCE;
    return switch (pass.code().aggregationLevel()) {
      case 8 ->
          Optional.of("this does not prove aggregation level 8: level 16 begins with its bits");
      case 16 ->
          Optional.of(
              "this does not prove aggregation level 16, which begins with the bits of level 8: "
                  + pass.fit().corrected(0, half)
                  + " bits were corrected in the first half, and "
                  + pass.fit().corrected(half, 2 * half)
                  + " in the second");
      default -> Optional.empty();
    };
  }
}
