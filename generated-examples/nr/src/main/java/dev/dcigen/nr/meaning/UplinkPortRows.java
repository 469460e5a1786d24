package dev.dcigen.nr.meaning;

/**
 * The uplink antenna port tables of TS 38.212, side by side. A cell has the value, the CDM groups
 * without data, the DM-RS ports and, with maxLength 2, the front-load symbols.
 */
final class UplinkPortRows {
  /** Tables 7.3.1.1.2-6 and -6A: transform precoding, maxLength 1. */
  static final String TABLES_6_6A =
      """
      # 6     | 6A: pi/2-BPSK
      0  2  0 | 0  2  0  nSCID=0
      1  2  1 | 1  2  0  nSCID=1
      2  2  2 | 2  2  2  nSCID=0
      3  2  3 | 3  2  2  nSCID=1
      """;

  /** Tables 7.3.1.1.2-7 and -7A: transform precoding, maxLength 2. */
  static final String TABLES_7_7A =
      """
      # 7             | 7A: pi/2-BPSK
      0      2  0  1  | 0      2  0  1  nSCID=0
      1      2  1  1  | 1      2  0  1  nSCID=1
      2      2  2  1  | 2      2  2  1  nSCID=0
      3      2  3  1  | 3      2  2  1  nSCID=1
      4      2  0  2  | 4      2  0  2  nSCID=0
      5      2  1  2  | 5      2  0  2  nSCID=1
      6      2  2  2  | 6      2  2  2  nSCID=0
      7      2  3  2  | 7      2  2  2  nSCID=1
      8      2  4  2  | 8      2  4  2  nSCID=0
      9      2  5  2  | 9      2  4  2  nSCID=1
      10     2  6  2  | 10     2  6  2  nSCID=0
      11     2  7  2  | 11     2  6  2  nSCID=1
      12-15  reserved | 12-15  reserved
      """;

  /** Tables 7.3.1.1.2-8 to -11: DM-RS type 1, maxLength 1. */
  static final String TABLES_8_TO_11 =
      """
      # 8: rank 1   | 9: rank 2     | 10: rank 3    | 11: rank 4
      0    1  0     | 0    1  0,1   | 0    2  0-2   | 0    2  0-3
      1    1  1     | 1    2  0,1   | 1-7  reserved | 1-7  reserved
      2    2  0     | 2    2  2,3
      3    2  1     | 3    2  0,2
      4    2  2     | 4-7  reserved
      5    2  3
      6-7  reserved
      """;

  /** Tables 7.3.1.1.2-12 to -15: DM-RS type 1, maxLength 2. */
  static final String TABLES_12_TO_15 =
      """
      # 12: rank 1    | 13: rank 2       | 14: rank 3        | 15: rank 4
      0      1  0  1  | 0      1  0,1  1 | 0     2  0-2    1 | 0     2  0-3      1
      1      1  1  1  | 1      2  0,1  1 | 1     2  0,1,4  2 | 1     2  0,1,4,5  2
      2      2  0  1  | 2      2  2,3  1 | 2     2  2,3,6  2 | 2     2  2,3,6,7  2
      3      2  1  1  | 3      2  0,2  1 | 3-15  reserved    | 3     2  0,2,4,6  2
      4      2  2  1  | 4      2  0,1  2 |                   | 4-15  reserved
      5      2  3  1  | 5      2  2,3  2
      6      2  0  2  | 6      2  4,5  2
      7      2  1  2  | 7      2  6,7  2
      8      2  2  2  | 8      2  0,4  2
      9      2  3  2  | 9      2  2,6  2
      10     2  4  2  | 10-15  reserved
      11     2  5  2
      12     2  6  2
      13     2  7  2
      14-15  reserved
      """;

  /** Tables 7.3.1.1.2-16 to -19: DM-RS type 2, maxLength 1. */
  static final String TABLES_16_TO_19 =
      """
      # 16: rank 1    | 17: rank 2     | 18: rank 3     | 19: rank 4
      0      1  0     | 0     1  0,1   | 0     2  0-2   | 0     2  0-3
      1      1  1     | 1     2  0,1   | 1     3  0-2   | 1     3  0-3
      2      2  0     | 2     2  2,3   | 2     3  3-5   | 2-15  reserved
      3      2  1     | 3     3  0,1   | 3-15  reserved
      4      2  2     | 4     3  2,3
      5      2  3     | 5     3  4,5
      6      3  0     | 6     2  0,2
      7      3  1     | 7-15  reserved
      8      3  2
      9      3  3
      10     3  4
      11     3  5
      12-15  reserved
      """;

  /** Tables 7.3.1.1.2-20 to -23: DM-RS type 2, maxLength 2. */
  static final String TABLES_20_TO_23 =
      """
      # 20: rank 1    | 21: rank 2         | 22: rank 3         | 23: rank 4
      0      1  0   1 | 0      1  0,1    1 | 0     2  0-2     1 | 0     2  0-3        1
      1      1  1   1 | 1      2  0,1    1 | 1     3  0-2     1 | 1     3  0-3        1
      2      2  0   1 | 2      2  2,3    1 | 2     3  3-5     1 | 2     3  0,1,6,7    2
      3      2  1   1 | 3      3  0,1    1 | 3     3  0,1,6   2 | 3     3  2,3,8,9    2
      4      2  2   1 | 4      3  2,3    1 | 4     3  2,3,8   2 | 4     3  4,5,10,11  2
      5      2  3   1 | 5      3  4,5    1 | 5     3  4,5,10  2 | 5-31  reserved
      6      3  0   1 | 6      2  0,2    1 | 6-31  reserved
      7      3  1   1 | 7      3  0,1    2
      8      3  2   1 | 8      3  2,3    2
      9      3  3   1 | 9      3  4,5    2
      10     3  4   1 | 10     3  6,7    2
      11     3  5   1 | 11     3  8,9    2
      12     3  0   2 | 12     3  10,11  2
      13     3  1   2 | 13     1  0,1    2
      14     3  2   2 | 14     1  6,7    2
      15     3  3   2 | 15     2  0,1    2
      16     3  4   2 | 16     2  2,3    2
      17     3  5   2 | 17     2  6,7    2
      18     3  6   2 | 18     2  8,9    2
      19     3  7   2 | 19-31  reserved
      20     3  8   2
      21     3  9   2
      22     3  10  2
      23     3  11  2
      24     1  0   2
      25     1  1   2
      26     1  6   2
      27     1  7   2
      28-31  reserved
      """;

  private UplinkPortRows() {}
}
