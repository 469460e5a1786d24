package dev.dcigen.nr.csi;

import static com.google.common.truth.Truth.assertThat;
import static dev.dcigen.nr.csi.Reports.LI_PMI;
import static dev.dcigen.nr.csi.Reports.PMI;
import static dev.dcigen.nr.csi.Reports.assertBits;
import static dev.dcigen.nr.csi.Reports.bits;
import static dev.dcigen.nr.csi.Reports.config;
import static dev.dcigen.nr.csi.Reports.decode;
import static dev.dcigen.nr.csi.Reports.refusal;
import static dev.dcigen.nr.csi.Reports.report;

import dev.dcigen.runtime.Message;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CsiReportTest {
  private static final String TYPE_I =
      PMI
          + "channel=pusch codebookType=typeI-SinglePanel ports=8 n1=4 n2=1 codebookMode=1 allowedRanks=1,3,5 ";
  private static final String SUBBANDS = TYPE_I + "subbands=4 subbandPmi=true subbandCqi=true ";
  private static final String TYPE_II =
      " codebookType=typeII beams=3 phaseAlphabetSize=4 allowedRanks=1,2 ";
  private static final String ENHANCED =
      " codebookType=typeII-r16 paramCombination=1 pmiSubbandsPerCqiSubband=1 subbands=8 allowedRanks=1,2 ";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "ports=16 | ports is 16, but the codebook with n1 = 4 and n2 = 1 has 8",
        "n1=1 n2=4 | n1 is 1, but must be at least 4",
        "ports=12 n1=2 n2=3 | n1 is 2, but must be at least 3",
        "ports=4 n1=2 | allowedRanks has rank 5, but the highest for these ports and this codebook is 4 (TS 38.214, 5.2.2.2)",
        "allowedRanks=2,1 | allowedRanks is [2, 1], but must list each rank once",
        "allowedRanks=1,2,2 | allowedRanks is [1, 2, 2], but must list each rank once",
        "codebookType=typeI-MultiPanel panels=2 ports=16 | allowedRanks has rank 5",
        "codebookType=typeI-MultiPanel panels=2 ports=24 n1=6 | ports is 24, but typeI-MultiPanel has 8, 16 or 32",
        "codebookType=typeI-MultiPanel panels=4 ports=32 codebookMode=2 | codebookMode is 2, but must be 1",
        "codebookType=typeI-MultiPanel panels=4 n1=1 | n1 is 1, but must be at least 2",
        TYPE_II + "ports=2 | ports is 2, but typeII needs at least 4",
        TYPE_II + "ports=4 n1=2 | beams is 3, but must be 2",
        TYPE_II + "allowedRanks=3 | allowedRanks has rank 3",
        TYPE_II + "resources=2 | resources is 2, but must be 1",
        TYPE_II
            + "reportQuantity=cri-RI-i1 | codebookType is typeII, but cri-RI-i1 needs typeI-SinglePanel",
        TYPE_II
            + "codebookType=typeII-PortSelection portSelectionSamplingSize=4 | portSelectionSamplingSize is 4, but must be at most the number of beams, which is 3",
        ENHANCED + "channel=pucch | channel is pucch, but must be pusch",
        ENHANCED + "reportQuantity=cri-RI-LI-PMI-CQI | but must be cri-RI-PMI-CQI",
        ENHANCED + "paramCombination=7 | paramCombination is 7, but must be at most 6",
        ENHANCED + "ports=4 n1=2 paramCombination=3 | paramCombination is 3, but must be at most 2",
        ENHANCED + "ports=32 n1=16 paramCombination=7 allowedRanks=3 | allowedRanks has rank 3",
        ENHANCED
            + "ports=32 n1=16 paramCombination=8 pmiSubbandsPerCqiSubband=2 | pmiSubbandsPerCqiSubband is 2, but must be 1",
        ENHANCED
            + "codebookType=typeII-PortSelection-r16 ports=32 paramCombination=7 | paramCombination is 7, but must be at most 6",
        ENHANCED + "pmiSubbandsPerCqiSubband=2 | narrowEdgeSubbands",
        "subbandCqi=true | subbands",
        "reportQuantity=cri-RSRP resources=2 reportedResources=3 | reportedResources is 3, but must be at most resources, which is 2"
      })
  void refusesAnImpossibleConfiguration(String change, String reason) {
    assertThat(refusal(() -> report(TYPE_I + change))).contains(reason);
  }

  @Test
  void refusesARankThatIsNotAllowed() {
    String reason = "ri is 3, but must be 0 to 2, an index into the allowed ranks [1, 3, 5]";
    assertThat(refusal(() -> decode(TYPE_I, "11 0000", ""))).contains(reason);
    assertThat(refusal(() -> report(TYPE_I).encode(Map.of("ri", 3)))).contains(reason);
    assertThat(refusal(() -> decode(TYPE_I + "reportQuantity=cri-RI-CQI", "001 0000", "")))
        .contains("ri is 1, which means rank 2, but the allowed ranks are [1, 3, 5]");
  }

  @Test
  void refusesCountsThatNoPart2CanHave() {
    assertThat(refusal(() -> decode(TYPE_I + TYPE_II, "0 0000 110 000", "")))
        .contains("nonZeroAmplitudes1 is 6, but must be 0 to 5");
    assertThat(refusal(() -> decode(TYPE_I + ENHANCED, "1 0000 00", "")))
        .contains("which means 1, but rank 2 has at least 2 and at most 4");
  }

  @Test
  void refusesPartsOfTheWrongLength() {
    assertThat(refusal(() -> decode(TYPE_I, "00 000", ""))).contains("has 5 bits, but must have 6");
    assertThat(refusal(() -> decode(TYPE_I, "00 0000", "0000 000")))
        .isEqualTo("CSI part 2 has 7 bits, but must have 6 after this part 1");
    assertThat(refusal(() -> decode("reportQuantity=cri-RSRP", "1000000", "1")))
        .contains("has 1 bits, but must have 0");
  }

  @Test
  void aShortPart2IsRefusedWithTheOmissionThatWouldFit() {
    assertThat(refusal(() -> decode(SUBBANDS, "00 0000 00000000", "0000 00 00")))
        .contains(
            "has 8 bits, but must have 12 after this part 1; if the UE sent only these, set omittedLevels=1");
  }

  @Test
  void refusesFieldsThatItCannotSend() {
    CsiReport report = report(TYPE_I);
    assertThat(refusal(() -> report.encode(Map.of("widebandCQI", 1))))
        .contains("the nearest is widebandCqi");
    assertThat(refusal(() -> report.encode(Map.of("i11", 16))))
        .contains("i11 is 16, but must be 0 to 15");
    assertThat(refusal(() -> report.encode(Map.of("widebandCqi2", 1)))).contains("absent");
    assertThat(refusal(() -> report.encode(Map.of("part2Padding", "1"))))
        .contains("has 1 bits, but must have 0");
  }

  @Test
  void aTableRefusesTheConfigurationOfAnother() {
    assertThat(refusal(() -> WidebandReportCodec.of(config(TYPE_I))))
        .contains("is for wideband Type I on PUCCH");
    assertThat(refusal(() -> TypeIPart1Codec.of(config(TYPE_I + TYPE_II))))
        .contains("is for Type I in two parts");
    assertThat(refusal(() -> TypeIIPart1Codec.of(config(TYPE_I + ENHANCED))))
        .contains("is for Type II");
    assertThat(refusal(() -> EnhancedTypeIIPart1Codec.of(config(TYPE_I + TYPE_II))))
        .contains("is for enhanced Type II");
    assertThat(refusal(() -> BeamReportCodec.of(config(TYPE_I)))).contains("is for RSRP and SINR");
  }

  @Test
  void refusesAPart1OfAnotherConfiguration() {
    Message other = report(TYPE_I + "allowedRanks=2,4,6").decodePart1(bits("00 0000"));
    assertThat(refusal(() -> report(TYPE_I).part2Size(other)))
        .contains("not a part 1 of this report");
  }

  @Test
  void omissionDropsTheOddSubbandsFirst() {
    String part1 =
        "ri=10 widebandCqi=0111 subbandCqi[0]=00 subbandCqi[1]=01 subbandCqi[2]=10 subbandCqi[3]=11";
    String wideband = "widebandCqi2=0011 i11=1101 ";
    String even = "subbandCqi2[0]=01 subbandCqi2[2]=11 subbandI2[0]=1 subbandI2[2]=0 ";
    String odd = "subbandCqi2[1]=10 subbandCqi2[3]=00 subbandI2[1]=1 subbandI2[3]=1";
    assertBits(SUBBANDS, part1, wideband + even + odd);
    assertBits(SUBBANDS + "omittedLevels=1", part1, wideband + even);
    assertBits(SUBBANDS + "omittedLevels=2", part1, wideband);
    CsiMessage shorter = decode(SUBBANDS, part1, wideband + even + odd).omitting(1);
    assertThat(shorter.fields().get("subbandI2")).isEqualTo(Arrays.asList(1L, null, 0L, null));
    assertThat(
            CsiInterpretation.of(shorter).subbandCqi().stream()
                .map(one -> one.transportBlock() + "/" + one.subband() + ": " + one.cqi())
                .toList())
        .containsExactly("0/0: 7", "0/1: 8", "0/2: >= 9", "0/3: <= 6", "1/0: 4", "1/2: <= 2")
        .inOrder();
    assertThat(refusal(() -> shorter.omitting(0)))
        .contains("omittedLevels is 0, but this report already lacks 1");
    assertThat(refusal(() -> shorter.omitting(4))).contains("omittedLevels");
  }

  @Test
  void aFourBitSubbandCqiIsTheIndexItself() {
    assertThat(
            CsiInterpretation.of(
                    decode(
                        "reportQuantity=cri-RI-CQI channel=pucch ports=1 subbands=1 subbandCqi=true cqiBitsPerSubband=4",
                        "0111 0011",
                        ""))
                .subbandCqi())
        .containsExactly(new CsiInterpretation.SubbandCqi(0, 0, new Level(3, Level.Bound.EQUAL)));
  }

  @Test
  void paddingThatIsNotZeroIsKeptAndWarnedAbout() {
    String keys = PMI + "channel=pucch codebookType=typeI-SinglePanel ports=2 allowedRanks=1,2";
    assertThat(decode(keys, "1 1 0 0111", "").warnings())
        .comparingElementsUsing(Reports.MESSAGES)
        .containsExactly("padding is 1, but should be all zeros");
    CsiMessage message = decode(keys + " subbands=1 subbandPmi=true", "1 0111", "1 01");
    assertThat(message.warnings())
        .comparingElementsUsing(Reports.MESSAGES)
        .containsExactly("part2Padding is 01, but should be all zeros");
    assertThat(message.report().encode(message.fields()).part2Bits()).isEqualTo(bits("101"));
  }

  @Test
  void indicesPastTheirRangesGetWarnings() {
    Map<String, Integer> fields = Map.of("cri", 3, "ri", 1, "li", 3, "i13", 3, "subbandCqi[1]", 3);
    assertThat(report(SUBBANDS + LI_PMI + "resources=3").encode(fields).warnings())
        .comparingElementsUsing(Reports.MESSAGES)
        .containsExactly(
            "cri is 3, but only 0 to 2 have a meaning",
            "li is 3, but only 0 to 2 have a meaning",
            "subbandCqi[1] is 3, which with the wideband CQI 0 gives a CQI outside 0 to 15",
            "i13 is 3, but only 0 to 2 have a meaning");
    assertThat(report(TYPE_I + "ports=12 n1=6").encode(Map.of("i11", 24)).warnings())
        .comparingElementsUsing(Reports.MESSAGES)
        .containsExactly("i11 is 24, but only 0 to 23 have a meaning");
  }

  @Test
  void warningsNameTheirKindAndField() {
    Map<String, Integer> fields = Map.of("cri", 3, "ri", 1, "i13", 3, "subbandCqi[1]", 3);
    assertThat(
            report(SUBBANDS + "resources=3").encode(fields).warnings().stream()
                .map(warning -> warning.kind() + " " + warning.field())
                .toList())
        .containsExactly("BEYOND_LIST cri", "UNEXPECTED subbandCqi[1]", "RESERVED_CODEPOINT i13");
  }

  @Test
  void anInterpretationLeavesOutOfItsMapWhatTheReportLacks() {
    CsiInterpretation meaning =
        CsiInterpretation.of(report(TYPE_I).encode(Map.of("ri", 1, "i13", 3)));
    assertThat(meaning.toMap()).containsExactly("rank", 3);
    assertThat(meaning.toString())
        .isEqualTo("rank: 3\nWarning: i13 is 3, but only 0 to 2 have a meaning");
  }

  @Test
  void undoingAnOmissionKeepsTheBoundCodecs() {
    CsiReport report = report(SUBBANDS);
    assertThat(report.omitting(1).omitting(0)).isSameInstanceAs(report);
  }
}
