package dev.dcigen.nr.config;

import dev.dcigen.annotations.Config;
import dev.dcigen.annotations.Key;

/**
 * The second of two HARQ-ACK codebooks (TS 38.213, 9). In a format with a priority indicator, each
 * field takes the larger of the two codebooks' widths, with zeros in the spare top bits.
 */
@Config
public interface HighPriorityConfig {
  /** The second unicast codebook. */
  @Key(rrc = "pdsch-HARQ-ACK-CodebookList-r16")
  HarqAckCodebook harqAckCodebook();

  /** Whether it has two sub-codebooks. */
  @Key(rrc = "pdsch-CodeBlockGroupTransmissionList-r16")
  boolean twoHarqAckSubCodebooks();

  /** The second multicast codebook. */
  @Key(rrc = "pdsch-HARQ-ACK-CodebookListMulticast-r17")
  HarqAckCodebook multicastHarqAckCodebook();

  /** The number of feedback timings that 1_1 chooses from. */
  @Key(max = 8, orElse = "0", rrc = "dl-DataToUL-ACK")
  int dlDataToUlAckEntries();

  /** The number of feedback timings that 1_2 chooses from. */
  @Key(max = 8, orElse = "0", rrc = "dl-DataToUL-ACK-DCI-1-2-r16")
  int format1_2DlDataToUlAckEntries();

  /** The most code block groups of a downlink transport block. */
  @Key(
      values = {0, 2, 4, 6, 8},
      orElse = "0",
      rrc = "pdsch-CodeBlockGroupTransmissionList-r16")
  int maxCodeBlockGroups();

  /** Whether 1_1 has the CBG flushing out information. */
  @Key(rrc = "codeBlockGroupFlushIndicator")
  boolean codeBlockGroupFlushIndicator();

  /** Whether 0_1 chooses the beta offsets. */
  @Key(rrc = "uci-OnPUSCH-ListDCI-0-1-r16")
  boolean dynamicBetaOffsets();

  /** The width of the beta offset indicator of 0_2. */
  @Key(max = 2, orElse = "0", rrc = "uci-OnPUSCH-ListDCI-0-2-r16")
  int format0_2BetaOffsetBits();
}
