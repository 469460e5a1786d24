package dev.dcigen.nr.csi.enhanced;

import dev.dcigen.annotations.Fragment;
import dev.dcigen.annotations.Key;
import java.util.List;

/**
 * The keys of the enhanced Type II codebooks of Releases 17 and 18 (TS 38.214, 5.2.2.2.7 to
 * 5.2.2.2.11).
 */
@Fragment
public interface EnhancedKeys {
  /** The size of the window of basis vectors for port selection, N. Needed where M is 2. */
  @Key(
      values = {2, 4},
      rrc = "valueOfN-r17")
  default int valueOfN() {
    return 0;
  }

  /**
   * The rows of Table 5.2.2.2.8-1 or 5.2.2.2.9-1 that CJT chooses from, in the configured order.
   */
  @Key(
      min = 1,
      max = 8,
      maxSize = 4,
      rrc = "paramCombination-CJT-L-r18, paramCombination-CJT-PS-alpha-r18")
  default List<Integer> beamCombinations() {
    return List.of();
  }

  /** Whether CJT reports on all resources, and selects none. */
  @Key(rrc = "restrictedCMR-Selection-r18")
  default boolean restrictedCmrSelection() {
    return false;
  }

  /** The oversampling of the offsets between resources in mode 1 of CJT, O3. */
  @Key(
      values = {1, 4},
      rrc = "numberOfO3")
  default int numberOfO3() {
    return 0;
  }

  /** The length of a Doppler-domain basis vector, N4. */
  @Key(
      values = {1, 2, 4, 8},
      rrc = "vectorLengthDD-r18")
  default int vectorLengthDd() {
    return 0;
  }

  /** The number of CQIs in the time domain of a Doppler report, X. */
  @Key(min = 1, max = 2, orElse = "1", rrc = "tdCQI-r18")
  default int timeDomainCqis() {
    return 0;
  }
}
