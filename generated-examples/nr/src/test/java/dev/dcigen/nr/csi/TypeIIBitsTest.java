package dev.dcigen.nr.csi;

import static com.google.common.truth.Truth.assertThat;
import static dev.dcigen.nr.csi.Reports.LI_PMI;
import static dev.dcigen.nr.csi.Reports.assertBits;
import static dev.dcigen.nr.csi.Reports.decode;
import static dev.dcigen.nr.csi.Reports.report;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;

/** Widths are from Tables 6.3.1.1.2-5 and 6.3.2.1.2-1 and -2. */
class TypeIIBitsTest {
  private static final String TYPE_II =
      LI_PMI + "channel=pusch codebookType=typeII allowedRanks=1,2 ";
  private static final String SMALL = TYPE_II + "ports=4 n1=2 n2=1 beams=2 phaseAlphabetSize=4";
  private static final String FINE =
      TYPE_II
          + "ports=16 n1=4 n2=2 beams=3 phaseAlphabetSize=8 subbandAmplitude=true subbands=3 subbandPmi=true";
  private static final String SELECTING =
      SMALL + " codebookType=typeII-PortSelection ports=24 portSelectionSamplingSize=2";
  private static final String LAYER_1 =
      " i131=010 i141[0]=001 i141[1]=101 i141[2]=011 i141[3]=111 i141[4]=011 ";

  @Test
  void fourPortsHaveNoChoiceOfBeams() {
    assertBits(
        SMALL,
        "ri=0 widebandCqi=1101 nonZeroAmplitudes1=11 nonZeroAmplitudes2=00",
        "i11=10 i131=01 i141[0]=001 i141[1]=110 i141[2]=011 wideband.i211=011011");
    assertBits(
        SMALL,
        "ri=1 widebandCqi=1101 nonZeroAmplitudes1=11 nonZeroAmplitudes2=01",
        """
        li=1 i11=10 i131=01 i141[0]=001 i141[1]=110 i141[2]=011
        i132=10 i142[0]=000 i142[1]=100 i142[2]=000 wideband.i211=011011 wideband.i212=10
        """);
  }

  @Test
  void theSecondCountIsPresentOnlyWhereRank2IsAllowed() {
    assertBits(
        SMALL + " allowedRanks=1",
        "widebandCqi=1101 nonZeroAmplitudes1=00",
        "i11=10 i131=01 i141[0]=000 i141[1]=000 i141[2]=000");
  }

  @Test
  void weakCoefficientsHaveCoarsePhasesAndNoSubbandAmplitude() {
    // M1 = 6 and K = 4 give 3 x 3 + 2 x 2 phase bits; M2 = 3 gives 2 x 3.
    assertBits(
        FINE,
        "ri=0 widebandCqi=1101 nonZeroAmplitudes1=101 nonZeroAmplitudes2=000",
        "i11=0110 i12=101100"
            + LAYER_1
            + """
        subband.i211[0]=0101101010011 subband.i221[0]=100
        subband.i211[2]=1100000000001 subband.i221[2]=011
        subband.i211[1]=1010101010100 subband.i221[1]=110
        """);
    assertBits(
        FINE,
        "ri=1 widebandCqi=1101 nonZeroAmplitudes1=101 nonZeroAmplitudes2=010",
        "li=0 i11=0110 i12=101100"
            + LAYER_1
            + """
        i132=101 i142[0]=000 i142[1]=110 i142[2]=000 i142[3]=000 i142[4]=001
        subband.i211[0]=0101101010011 subband.i212[0]=001110 subband.i221[0]=100 subband.i222[0]=01
        subband.i211[2]=1100000000001 subband.i212[2]=110100 subband.i221[2]=011 subband.i222[2]=10
        subband.i211[1]=1010101010100 subband.i212[1]=000001 subband.i221[1]=110 subband.i222[1]=11
        """);
  }

  @Test
  void fourBeamsHaveSixCoefficientsAtFullResolution() {
    assertBits(
        TYPE_II
            + "ports=32 n1=4 n2=4 beams=4 phaseAlphabetSize=8 subbandAmplitude=true allowedRanks=1 subbands=2 subbandCqi=true",
        "widebandCqi=1101 subbandCqi[0]=01 subbandCqi[1]=11 nonZeroAmplitudes1=111",
        """
        i11=0110 i12=10110011100 i131=110
        i141[0]=001 i141[1]=010 i141[2]=011 i141[3]=100 i141[4]=101 i141[5]=110 i141[6]=111
        wideband.i211=1011001110001111001 wideband.i221=10110
        """);
  }

  @Test
  void portSelectionHasAFirstPortInPlaceOfBeams() {
    String layer1 = " i11=101 i131=01 i141[0]=001 i141[1]=000 i141[2]=011 ";
    String layer2 = "i132=10 i142[0]=000 i142[1]=100 i142[2]=000 ";
    String rank1 = "ri=0 widebandCqi=1101 nonZeroAmplitudes1=10 nonZeroAmplitudes2=00";
    String rank2 = "ri=1 widebandCqi=1101 nonZeroAmplitudes1=10 nonZeroAmplitudes2=01";
    String amplitudes = SELECTING + " subbandAmplitude=true phaseAlphabetSize=8";
    assertBits(SELECTING, rank1, layer1 + "wideband.i211=0111");
    assertBits(SELECTING, rank2, "li=1" + layer1 + layer2 + "wideband.i211=0111 wideband.i212=10");
    assertBits(amplitudes, rank1, layer1 + "wideband.i211=011100 wideband.i221=10");
    assertBits(
        amplitudes,
        rank2,
        "li=1"
            + layer1
            + layer2
            + "wideband.i211=011100 wideband.i212=110 wideband.i221=10 wideband.i222=1");
  }

  @Test
  void pucchCarriesOnlyPart1() {
    assertBits(
        SMALL + " channel=pucch",
        "ri=1 widebandCqi=1101 nonZeroAmplitudes1=11 nonZeroAmplitudes2=01",
        "");
  }

  @Test
  void selectedPortsWrapAround() {
    CsiReport report = report(SELECTING + " beams=4");
    assertThat(CsiInterpretation.of(report.encode(Map.of("i11", 5))).ports())
        .containsExactly(10, 11, 0, 1)
        .inOrder();
    assertThat(report.encode(Map.of("i11", 6)).warnings())
        .comparingElementsUsing(Reports.MESSAGES)
        .containsExactly("i11 is 6, but only 0 to 5 have a meaning");
  }

  @Test
  void theIndicesChooseBeamsAndCoefficients() {
    CsiInterpretation meaning =
        CsiInterpretation.of(
            decode(
                FINE + " subbands=1",
                "0 1101 101 000",
                "0110 101100" + LAYER_1 + "01 011 010 100 11  100"));
    // q = (1, 2). 44 = C(7, 3) + C(4, 2) + C(3, 1), so n = 0, 3 and 4.
    assertThat(meaning.beams())
        .containsExactly(
            new CsiInterpretation.Beam(0, 0, 1, 2),
            new CsiInterpretation.Beam(3, 0, 13, 2),
            new CsiInterpretation.Beam(0, 1, 1, 6))
        .inOrder();
    // The indices are 1, 5, strongest, 3, 7, 3: of the two at 3, the first has full resolution.
    assertThat(meaning.widebandAmplitudes())
        .containsExactly(List.of(0.125, 0.5, 1.0, 0.25, 1.0, 0.25));
    OptionalInt subband = OptionalInt.of(0);
    double half = Math.sqrt(0.5);
    assertThat(meaning.coefficients())
        .containsExactly(
            new CsiInterpretation.Coefficient(subband, 0, 0, 0, 0.125, 90),
            new CsiInterpretation.Coefficient(subband, 0, 0, 1, 0.5, 135),
            new CsiInterpretation.Coefficient(subband, 0, 0, 2, 1, 0),
            new CsiInterpretation.Coefficient(subband, 0, 1, 0, 0.25 * half, 90),
            new CsiInterpretation.Coefficient(subband, 0, 1, 1, half, 180),
            new CsiInterpretation.Coefficient(subband, 0, 1, 2, 0.25, 270))
        .inOrder();
    assertThat(meaning.warnings()).isEmpty();
  }

  @Test
  void countsThatContradictTheAmplitudesGiveWarningsAndNoCoefficients() {
    CsiInterpretation meaning =
        CsiInterpretation.of(decode(SMALL, "0 1101 01 10", "10 01 001 110 011 01"));
    assertThat(meaning.warnings())
        .comparingElementsUsing(Reports.MESSAGES)
        .containsExactly(
            "nonZeroAmplitudes2 is 2, but should be 0 at rank 1",
            "nonZeroAmplitudes1 is 1, but i141 has 3 amplitudes above 0");
    assertThat(meaning.coefficients()).isEmpty();
  }
}
