package dev.dcigen.nr.csi;

import static dev.dcigen.nr.csi.Reports.PMI;

import java.util.List;

/**
 * One report for each layout of enhanced Type II in Releases 17 and 18, worked out from TS 38.212,
 * 6.3.2.1.2. Positions in a bitmap are Pri of TS 38.214, 5.2.3, counted from 0.
 */
record LaterTypeII(String keys, String part1, String group0, String group1, String group2) {
  private static final String PUSCH = PMI + "channel=pusch allowedRanks=1,2,3,4 ";

  private static final String REFERENCES = "i23[0]=1011 i23[1]=0111 ";
  private static final String HIGH = " i24Group1[0]=101 i25Group1[0]=0100 ";
  private static final String LOW =
      "i24Group2[0]=111 i24Group2[1]=011 i25Group2[0]=1000 i25Group2[1]=0001 ";

  /** K1 = 6, M = 2 and K0 = 6. The position is 12 f + 2 i + l. */
  static final LaterTypeII PORT_SELECTION =
      new LaterTypeII(
          PUSCH + "codebookType=typeII-PortSelection-r17 ports=8 paramCombination=6 valueOfN=4",
          "ri=01 widebandCqi=1101 nonZeroCoefficients=0100",
          "i12=01 i16=01 i18[0]=0111 i18[1]=0100",
          REFERENCES + HIGH + "i17Group1=" + ones(22, 0, 3, 9, 14),
          LOW + "i17Group2=01");

  /**
   * L is 4 and 2 of {2, 4, 2}, M = 2, and the count has the width for K0 = 16. Vector 0 takes
   * positions 2 i + l, vector 11 of layer 0 takes 24 + i, and vector 1 of layer 1 takes 36 + i.
   */
  static final LaterTypeII CJT =
      new LaterTypeII(
          PUSCH
              + "codebookType=typeII-CJT-r18 ports=8 n1=4 n2=1 resources=3 beamCombinations=1,3"
              + " paramCombination=2 subbands=12 pmiSubbandsPerCqiSubband=1 codebookMode=1 numberOfO3=4",
          "ri=01 widebandCqi=1101 selectedResources=110 beamCombination=1 nonZeroCoefficients=00100",
          "i11[0]=01 i11[1]=11 i12[1]=100 i18[0]=1001 i18[1]=0101",
          REFERENCES
              + "i16[0]=0000 i16[1]=1010 i19[0]=001001"
              + HIGH
              + "i17Group1="
              + ones(46, 8, 11, 18, 34),
          LOW + "i17Group2=01");

  /** K1 is 4 and 8, M = 1 and K0 = 6. The position is i. */
  static final LaterTypeII CJT_PORT_SELECTION =
      new LaterTypeII(
          PUSCH
              + "codebookType=typeII-CJT-PortSelection-r18 ports=8 resources=2 beamCombinations=2"
              + " restrictedCmrSelection=true paramCombination=1 subbands=5 codebookMode=1 numberOfO3=1",
          "ri=00 widebandCqi=1101 nonZeroCoefficients=0011",
          "i12[0]=100 i18[0]=1000",
          "i23[0]=1011" + HIGH + "i19[0]=011 i17Group1=" + ones(10, 1, 3, 8),
          LOW + "i17Group2=01");

  /** L = 2, M = 3, Q = 2 and K0 = 12. The position is 24 τ + 8 f + 2 i + l. */
  static final LaterTypeII DOPPLER =
      new LaterTypeII(
          PUSCH
              + "codebookType=typeII-Doppler-r18 ports=8 n1=2 n2=2 resources=4 paramCombination=2"
              + " subbands=9 subbandCqi=true pmiSubbandsPerCqiSubband=1 vectorLengthDd=4 timeDomainCqis=2",
          "ri=01 widebandCqi=1101 "
              + subbands("subbandCqi", 0, 1, "00")
              + "nonZeroCoefficients=00100",
          "i11=0110 i12=100 i18[0]=110 i18[1]=001 secondWidebandCqi=0111",
          REFERENCES
              + "i16[0]=01111 i16[1]=11011 i110[0]=10 i110[1]=00"
              + HIGH
              + ("i17Group1=" + ones(46, 3, 8, 16, 28) + " ")
              + subbands("secondSubbandCqi", 0, 2, "01"),
          LOW + "i17Group2=01 " + subbands("secondSubbandCqi", 1, 2, "11"));

  private static String ones(int length, int... positions) {
    StringBuilder bits = new StringBuilder("0".repeat(length));
    for (int position : positions) {
      bits.setCharAt(position, '1');
    }
    return bits.toString();
  }

  private static String subbands(String field, int first, int step, String bits) {
    StringBuilder words = new StringBuilder();
    for (int subband = first; subband < 9; subband += step) {
      words.append(field + "[" + subband + "]=" + bits + " ");
    }
    return words.toString();
  }

  LaterTypeII with(String moreKeys) {
    return new LaterTypeII(keys + " " + moreKeys, part1, group0, group1, group2);
  }

  String part2(int omittedLevels) {
    return String.join(" ", List.of(group0, group1, group2).subList(0, 3 - omittedLevels));
  }

  CsiMessage message() {
    return Reports.decode(keys, part1, part2(0));
  }
}
