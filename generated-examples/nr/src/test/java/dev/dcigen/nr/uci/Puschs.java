package dev.dcigen.nr.uci;

import dev.dcigen.nr.ratematching.CodeBlocks;
import dev.dcigen.nr.ratematching.CodeRate;
import java.util.List;
import java.util.Map;

/** The PUSCH that the expected values are worked out for. */
final class Puschs {
  /** 1440 resource elements for UCI, 1200 of them after the first DM-RS. */
  static final PuschResources SLOT =
      PuschResources.builder().resourceBlocks(10).symbols(14).dmrsSymbols(2, 11).build();

  static final BetaOffsets OFFSETS =
      BetaOffsets.builder()
          .harqAck(8, 5, 4) // 10, 5, 4
          .crossPriorityHarqAck(11, 7, 16) // 20, 8, 0.6
          .cgUci(2) // 2.5
          .csiPart1(9, 5) // 3.125, 2
          .csiPart2(4, 1) // 1.75, 1.25
          .build();

  private Puschs() {}

  /** One code block with K = 720, so a bit at offset 1 takes 2 symbols. */
  static UciOnPusch.Builder withData() {
    return UciOnPusch.builder()
        .resources(SLOT)
        .ulSch(CodeBlocks.of(704, CodeRate.per1024(256)))
        .modulationOrder(2)
        .layers(1)
        .scaling(Scaling.F1)
        .betaOffsets(OFFSETS);
  }

  /** R x Q_m is 1/2, so here too a bit at offset 1 takes 2 symbols. */
  static UciOnPusch.Builder withoutData() {
    return withData().withoutUlSch(CodeRate.per1024(256));
  }

  static List<Integer> symbols(UciAllocation allocation) {
    return allocation.sequences().stream().map(CodedUci::symbols).toList();
  }

  static List<Integer> symbols(UciOnPusch.Builder pusch, Map<UciType, Integer> bits) {
    return symbols(pusch.build().allocate(bits));
  }
}
