package dev.dcigen.nr;

import static com.google.common.truth.Truth.assertThat;
import static dev.dcigen.nr.Clause.assertBits;
import static dev.dcigen.nr.Clause.cell;

import dev.dcigen.nr.uci.CgUciCodec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** CG-UCI (TS 38.212, 6.3.2.1.3 and 6.3.2.1.4). */
class CgUciTest {
  @Test
  void smallestIsNotPaddedLikeADci() {
    assertBits(cell("").codec(CgUciCodec.table()), 7, "harqProcess=1011 rv=01 ndi=1");
  }

  @Test
  void largestIsFollowedByItsHarqAckBits() {
    String keys =
        """
        configuredGrant.extendedHarqProcesses=true frequencyRange=fr2-2
        configuredGrant.cotSharingCombinations=50722
        """;
    String rows = "harqProcess=10110 rv=10 ndi=1 cotSharing=1100011000100001";
    assertBits(cell(keys).codec(CgUciCodec.table()), 24, rows);
    assertBits(
        cell(keys + "configuredGrant.harqAckBits=1682").codec(CgUciCodec.table()),
        1706,
        rows + " harqAck=10*841");
  }

  @ParameterizedTest
  @CsvSource({
    // List, threshold, UE's semi-static access, offset, range, width.
    "5, true, false, false, fr1, 3",
    "5, false, true, true, fr1, 3",
    "5, false, false, true, fr2-2, 3",
    "5, false, false, false, fr1, 0",
    "5, false, false, true, fr1, 1",
    "1, true, false, true, fr1, 0",
    "0, false, false, true, fr2-2, 1",
    "0, true, false, true, fr1, 0",
    "0, false, true, true, fr1, 0",
  })
  void cotSharingFollowsTheTable(
      int list, boolean threshold, boolean semiStatic, boolean offset, String range, int bits) {
    NrCell cell =
        cell(
            """
        configuredGrant.cotSharingCombinations=%d configuredGrant.cotSharingThreshold=%b
        semiStaticChannelAccessUe=%b configuredGrant.cotSharingOffset=%b frequencyRange=%s
        """
                .formatted(list, threshold, semiStatic, offset, range));
    assertThat(cell.codec(CgUciCodec.table()).size()).isEqualTo(7 + bits);
  }
}
