package dev.dcigen.nr.csi;

import static com.google.common.truth.Truth.assertThat;
import static dev.dcigen.nr.csi.Reports.LI_PMI;
import static dev.dcigen.nr.csi.Reports.PMI;
import static dev.dcigen.nr.csi.Reports.assertBits;
import static dev.dcigen.nr.csi.Reports.bits;
import static dev.dcigen.nr.csi.Reports.config;
import static dev.dcigen.nr.csi.Reports.decode;
import static dev.dcigen.nr.csi.Reports.report;

import dev.dcigen.runtime.Message;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Widths are from Tables 6.3.1.1.2-1 to -4, and the order from Tables 6.3.1.1.2-7 to -11. */
class TypeIBitsTest {
  private static final String SINGLE = "codebookType=typeI-SinglePanel ";
  private static final String MULTI = "codebookType=typeI-MultiPanel allowedRanks=1,2,3,4 ";

  @Test
  void withRanks2And4AllowedRiHasOneBitAndZeroMeansRank2() {
    String keys = PMI + SINGLE + "channel=pusch ports=4 n1=2 n2=1 codebookMode=1 allowedRanks=2,4";
    assertBits(keys, "ri=0 widebandCqi=1011", "i11=110 i13=1 i2=0");
    assertBits(keys, "ri=1 widebandCqi=1011", "i11=110 i2=1");
    assertThat(CsiInterpretation.of(decode(keys, "0 1011", "110 1 0")).rank()).hasValue(2);
    assertThat(CsiInterpretation.of(decode(keys, "1 1011", "110 1")).rank()).hasValue(4);
  }

  @Test
  void twoPortsAtRank2HaveSevenBitsOnPucchOneOfThemPadding() {
    String keys = PMI + SINGLE + "channel=pucch ports=2 allowedRanks=1,2";
    assertBits(keys, "ri=1 padding=0 i2=1 widebandCqi=1101", "");
    assertBits(keys, "ri=0 i2=10 widebandCqi=1101", "");
  }

  @Test
  void aReportForPucchKeepsItsLayoutOnPusch() {
    String keys = PMI + SINGLE + "ports=2 allowedRanks=1,2 channel=";
    Map<String, Integer> fields = Map.of("ri", 1, "i2", 1, "widebandCqi", 13);
    CsiReport periodic = report(keys + "pucch");
    MultiplexedCsi sent =
        CsiMultiplex.onPusch(List.of(periodic)).encode(List.of(periodic.encode(fields)));
    assertThat(sent.part1Bits()).isEqualTo(bits("1 0 1 1101"));
    assertThat(sent.part2Bits().length()).isEqualTo(0);
    assertBits(keys + "pusch", "ri=1 widebandCqi=1101", "i2=1");
  }

  @Test
  void withoutPmiRiHasAFixedWidthAndZeroMeansRank1() {
    String keys = "reportQuantity=cri-RI-CQI channel=pucch ports=8 allowedRanks=2,5";
    assertBits(keys, "ri=001 padding=0000 widebandCqi=0111", "");
    assertBits(keys, "ri=100 widebandCqi=0111 widebandCqi2=1100", "");
  }

  @Test
  void i1AloneHasNeitherI2NorCqiNorSubbands() {
    String keys =
        "reportQuantity=cri-RI-i1 "
            + SINGLE
            + "ports=16 n1=4 n2=2 codebookMode=2 resources=4 allowedRanks=1,2,3,7 subbands=5 subbandCqi=true subbandPmi=true channel=";
    assertBits(keys + "pucch", "cri=10 ri=00 padding=000 i11=110 i12=01", "");
    assertBits(keys + "pucch", "cri=10 ri=01 padding=0 i11=110 i12=01 i13=10", "");
    assertBits(keys + "pucch", "cri=10 ri=10 i11=110 i12=011 i13=10", "");
    assertBits(keys + "pucch", "cri=10 ri=11 padding=00 i11=1101 i12=01", "");
    assertBits(keys + "pusch", "cri=10 ri=11", "i11=1101 i12=01");
  }

  @Test
  void i1WithCqiMayHaveSubbandCqisButNoI2() {
    String keys =
        "reportQuantity=cri-RI-i1-CQI "
            + SINGLE
            + "channel=pucch ports=8 n1=4 n2=1 codebookMode=1 allowedRanks=1,8";
    assertBits(keys, "ri=0 padding=000 i11=1011 widebandCqi=0110", "");
    assertBits(keys, "ri=1 i11=101 widebandCqi=0110 widebandCqi2=0011", "");
    assertBits(
        keys + " subbands=2 subbandCqi=true",
        "ri=1 widebandCqi=0110 subbandCqi[0]=01 subbandCqi[1]=11",
        "widebandCqi2=0011 i11=101 subbandCqi2[0]=10 subbandCqi2[1]=01");
  }

  @Test
  void subbandCqisHaveFourBitsWhereConfigured() {
    assertBits(
        "reportQuantity=cri-RI-CQI channel=pusch ports=8 allowedRanks=5 subbands=3 subbandCqi=true cqiBitsPerSubband=4",
        "ri=100 widebandCqi=0110 subbandCqi[0]=0111 subbandCqi[1]=0101 subbandCqi[2]=0001",
        "widebandCqi2=0011 subbandCqi2[0]=0010 subbandCqi2[2]=1000 subbandCqi2[1]=1110");
  }

  @Test
  void twoSmallPanelsArePaddedToTheLongestRank() {
    String keys =
        LI_PMI + MULTI + "channel=pucch resources=2 ports=8 panels=2 n1=2 n2=1 codebookMode=1";
    assertBits(keys, "cri=1 ri=00 padding=0 i11=110 i14[0]=01 i2=10 widebandCqi=1101", "");
    assertBits(keys, "cri=1 ri=01 li=1 i11=110 i13=1 i14[0]=01 i2=0 widebandCqi=1101", "");
    assertBits(keys, "cri=1 ri=10 li=10 i11=110 i14[0]=01 i2=1 widebandCqi=1101", "");
    assertBits(keys, "cri=1 ri=11 li=11 i11=110 i14[0]=01 i2=1 widebandCqi=1101", "");
  }

  @Test
  void fourPanelsHaveThreePhases() {
    String keys = PMI + MULTI + "channel=pusch panels=4 codebookMode=1 ";
    String phases = " i14[0]=01 i14[1]=10 i14[2]=11 ";
    String large = keys + "ports=32 n1=2 n2=2";
    assertBits(large, "ri=00 widebandCqi=1101", "i11=110 i12=001" + phases + "i2=10");
    for (String ri : List.of("01", "10", "11")) {
      assertBits(
          large, "ri=" + ri + " widebandCqi=1101", "i11=110 i12=001 i13=10" + phases + "i2=1");
    }
    String small = keys + "ports=16 n1=2 n2=1";
    assertBits(small, "ri=01 widebandCqi=1101", "i11=110 i13=1" + phases + "i2=1");
    assertBits(small, "ri=10 widebandCqi=1101", "i11=110" + phases + "i2=1");
    assertBits(small, "ri=11 widebandCqi=1101", "i11=110" + phases + "i2=1");
  }

  @Test
  void largePanelsKeepAllBeamsAtRanks3And4() {
    assertBits(
        PMI
            + MULTI
            + "channel=pusch ports=32 panels=2 n1=8 n2=1 codebookMode=1 subbands=3 subbandPmi=true",
        "ri=10 widebandCqi=1101",
        "i11=11010 i13=01 i14[0]=10 subbandI2[0]=1 subbandI2[2]=0 subbandI2[1]=1");
  }

  @Test
  void mode2SplitsTheWidebandI2() {
    String keys = PMI + MULTI + "channel=pucch ports=8 panels=2 n1=2 n2=1 codebookMode=2";
    String phases = " i14[0]=01 i14[1]=10 wideband.i20=";
    String rest = " wideband.i21=0 wideband.i22=1 widebandCqi=1101";
    assertBits(keys, "ri=00 i11=110" + phases + "10" + rest, "");
    assertBits(keys, "ri=01 i11=110 i13=1" + phases + "1" + rest, "");
    assertBits(keys, "ri=10 padding=0 i11=110" + phases + "1" + rest, "");
    assertBits(keys, "ri=11 padding=0 i11=110" + phases + "1" + rest, "");
    assertBits(
        keys + " channel=pusch",
        "ri=00 widebandCqi=1101",
        "i11=110" + phases + "10 wideband.i21=0 wideband.i22=1");
  }

  @Test
  void mode2KeepsEachSubbandsFieldsTogetherEvenSubbandsFirst() {
    String keys =
        PMI
            + MULTI
            + "channel=pucch ports=32 panels=2 n1=4 n2=2 codebookMode=2 subbands=3 subbandPmi=true";
    String subbands =
        """
         i14[0]=01 i14[1]=10
        subband.i20[0]=%s subband.i21[0]=0 subband.i22[0]=1
        subband.i20[2]=%s subband.i21[2]=1 subband.i22[2]=0
        subband.i20[1]=%s subband.i21[1]=1 subband.i22[1]=1
        """;
    assertBits(
        keys, "ri=00 widebandCqi=1101", "i11=1100 i12=011" + subbands.formatted("10", "01", "11"));
    for (String ri : List.of("01", "10", "11")) {
      assertBits(
          keys,
          "ri=" + ri + " widebandCqi=1101",
          "i11=1100 i12=011 i13=10" + subbands.formatted("1", "0", "0"));
    }
  }

  @Test
  void typedMessagesGoBothWays() {
    CsiConfig config =
        config(PMI + SINGLE + "channel=pucch ports=2 allowedRanks=1,2 subbands=2 subbandPmi=true");
    TypeIPart1Message part1 = TypeIPart1Codec.of(config).builder().ri(1).widebandCqi(9).build();
    Message part2 = TypeIPart2Codec.of(config).codec(part1).builder().subbandI2(1, 1).build();
    CsiMessage joined = CsiReport.of(config).join(part1, part2);
    assertThat(joined.part2Bits()).isEqualTo(bits("0 1 0"));
    assertThat(((TypeIPart2) joined.part2().orElseThrow()).subbandI2(1)).isEqualTo(1);
  }
}
