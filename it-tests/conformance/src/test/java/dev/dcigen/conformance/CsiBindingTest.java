package dev.dcigen.conformance;

import static com.google.common.truth.Truth.assertThat;

import com.sun.management.ThreadMXBean;
import dev.dcigen.nr.csi.CodebookType;
import dev.dcigen.nr.csi.CsiChannel;
import dev.dcigen.nr.csi.CsiConfig;
import dev.dcigen.nr.csi.CsiReport;
import dev.dcigen.nr.csi.ImmutableCsiConfig;
import dev.dcigen.nr.csi.ReportQuantity;
import java.lang.management.ManagementFactory;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Binding enhanced Type II costs no more where its part 1 can take more values. */
class CsiBindingTest {
  private static ImmutableCsiConfig.Builder of(
      CodebookType codebook, int subbands, Integer... ranks) {
    return ImmutableCsiConfig.builder()
        .channel(CsiChannel.PUSCH)
        .reportQuantity(ReportQuantity.CRI_RI_PMI_CQI)
        .codebookType(codebook)
        .ports(32)
        .n1(4)
        .n2(4)
        .paramCombination(5)
        .pmiSubbandsPerCqiSubband(1)
        .subbands(subbands)
        .allowedRanks(List.of(ranks));
  }

  @Test
  void notWithRankBitmapCombinationAndCount() {
    CodebookType cjt = CodebookType.TYPE_II_CJT_R18;
    CsiConfig few =
        of(cjt, 1, 1)
            .resources(4)
            .beamCombinations(List.of(3))
            .restrictedCmrSelection(true)
            .build();
    CsiConfig many = of(cjt, 19, 1, 2, 3, 4).resources(4).beamCombinations(List.of(3, 4)).build();

    assertAlike(few, 5, many, 15);
  }

  @Test
  void notInRelease16() {
    CodebookType r16 = CodebookType.TYPE_II_R16;

    assertAlike(of(r16, 1, 1).build(), 3, of(r16, 19, 1, 2, 3, 4).build(), 8);
  }

  /** The bits are those of part 1 without the CQI. */
  private static void assertAlike(CsiConfig few, int fewBits, CsiConfig many, int manyBits) {
    assertThat(CsiReport.of(few).part1Size()).isEqualTo(4 + fewBits);
    assertThat(CsiReport.of(many).part1Size()).isEqualTo(4 + manyBits);

    assertThat(bytesToBind(many)).isLessThan(3 * bytesToBind(few));
  }

  /** Each run of a table's rules allocates, so this counts those as well. */
  private static long bytesToBind(CsiConfig config) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    CsiReport unused = CsiReport.of(config);
    return threads.getCurrentThreadAllocatedBytes() - before;
  }
}
