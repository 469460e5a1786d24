package dev.dcigen.nr.meaning.internal.rows;

/**
 * The uplink antenna port tables of TS 38.212, side by side. A cell has the value, the CDM groups
 * without data, the DM-RS ports and, with maxLength 2, the front-load symbols. A row that ends in A
 * is only in the table of that letter, and a value without a row is reserved.
 */
public final class UplinkPortRows {
  /** Tables 7.3.1.1.2-6 and -6A: transform precoding, maxLength 1. */
  public static final String TABLES_6_6A =
      """
      # 6     | 6A: pi/2-BPSK
      0  2  0 | 0  2  0  nSCID=0
      1  2  1 | 1  2  0  nSCID=1
      2  2  2 | 2  2  2  nSCID=0
      3  2  3 | 3  2  2  nSCID=1
      """;

  /** Tables 7.3.1.1.2-7 and -7A: transform precoding, maxLength 2. */
  public static final String TABLES_7_7A =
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
  public static final String TABLES_8_TO_11 =
      """
      # rank 1 | rank 2    | rank 3         | rank 4
      0  1  0  | 0  1  0,1 | 0  2  0-2      | 0  2  0-3
      1  1  1  | 1  2  0,1 | 1  2  0,2,3  A
      2  2  0  | 2  2  2,3
      3  2  1  | 3  2  0,2
      4  2  2
      5  2  3
      """;

  /** Tables 7.3.1.1.2-12 to -15: DM-RS type 1, maxLength 2. */
  public static final String TABLES_12_TO_15 =
      """
      # rank 1    | rank 2       | rank 3            | rank 4
      0   1  0  1 | 0  1  0,1  1 | 0  2  0-2    1    | 0  2  0-3      1
      1   1  1  1 | 1  2  0,1  1 | 1  2  0,1,4  2    | 1  2  0,1,4,5  2
      2   2  0  1 | 2  2  2,3  1 | 2  2  2,3,6  2    | 2  2  2,3,6,7  2
      3   2  1  1 | 3  2  0,2  1 | 3  2  0,2,3  1  A | 3  2  0,2,4,6  2
      4   2  2  1 | 4  2  0,1  2
      5   2  3  1 | 5  2  2,3  2
      6   2  0  2 | 6  2  4,5  2
      7   2  1  2 | 7  2  6,7  2
      8   2  2  2 | 8  2  0,4  2
      9   2  3  2 | 9  2  2,6  2
      10  2  4  2
      11  2  5  2
      12  2  6  2
      13  2  7  2
      """;

  /** Tables 7.3.1.1.2-15A to -15D: DM-RS type 1, maxLength 2. */
  public static final String TABLES_15A_TO_15D =
      """
      # rank 5     | rank 6               | rank 7                 | rank 8
      0  2  0-4  2 | 0  2  0,1,2,3,4,6  2 | 0  2  0,1,2,3,4,5,6  2 | 0  2  0,1,2,3,4,5,6,7  2
      """;

  /** Tables 7.3.1.1.2-16 to -19: DM-RS type 2, maxLength 1. */
  public static final String TABLES_16_TO_19 =
      """
      # rank 1 | rank 2    | rank 3         | rank 4
      0   1  0 | 0  1  0,1 | 0  2  0-2      | 0  2  0-3
      1   1  1 | 1  2  0,1 | 1  3  0-2      | 1  3  0-3
      2   2  0 | 2  2  2,3 | 2  3  3-5
      3   2  1 | 3  3  0,1 | 3  2  0,2,3  A
      4   2  2 | 4  3  2,3 | 4  3  0,2,3  A
      5   2  3 | 5  3  4,5
      6   3  0 | 6  2  0,2
      7   3  1
      8   3  2
      9   3  3
      10  3  4
      11  3  5
      """;

  /** Tables 7.3.1.1.2-19A to -19B: DM-RS type 2, maxLength 1. */
  public static final String TABLES_19A_TO_19B =
      """
      # rank 5  | rank 6
      0  3  0-4 | 0  3  0-5
      """;

  /** Tables 7.3.1.1.2-20 to -23: DM-RS type 2, maxLength 2. */
  public static final String TABLES_20_TO_23 =
      """
      # rank 1     | rank 2          | rank 3             | rank 4
      0   1  0   1 | 0   1  0,1    1 | 0  2  0-2     1    | 0  2  0-3        1
      1   1  1   1 | 1   2  0,1    1 | 1  3  0-2     1    | 1  3  0-3        1
      2   2  0   1 | 2   2  2,3    1 | 2  3  3-5     1    | 2  3  0,1,6,7    2
      3   2  1   1 | 3   3  0,1    1 | 3  3  0,1,6   2    | 3  3  2,3,8,9    2
      4   2  2   1 | 4   3  2,3    1 | 4  3  2,3,8   2    | 4  3  4,5,10,11  2
      5   2  3   1 | 5   3  4,5    1 | 5  3  4,5,10  2
      6   3  0   1 | 6   2  0,2    1 | 6  2  0,2,3   1  A
      7   3  1   1 | 7   3  0,1    2 | 7  3  0,2,3   1  A
      8   3  2   1 | 8   3  2,3    2
      9   3  3   1 | 9   3  4,5    2
      10  3  4   1 | 10  3  6,7    2
      11  3  5   1 | 11  3  8,9    2
      12  3  0   2 | 12  3  10,11  2
      13  3  1   2 | 13  1  0,1    2
      14  3  2   2 | 14  1  6,7    2
      15  3  3   2 | 15  2  0,1    2
      16  3  4   2 | 16  2  2,3    2
      17  3  5   2 | 17  2  6,7    2
      18  3  6   2 | 18  2  8,9    2
      19  3  7   2
      20  3  8   2
      21  3  9   2
      22  3  10  2
      23  3  11  2
      24  1  0   2
      25  1  1   2
      26  1  6   2
      27  1  7   2
      """;

  /** Tables 7.3.1.1.2-23A to -23D: DM-RS type 2, maxLength 2. */
  public static final String TABLES_23A_TO_23D =
      """
      # rank 5           | rank 6               | rank 7                 | rank 8
      0  3  0-4        1 | 0  3  0-5          1 | 0  2  0,1,2,3,6,7,8  2 | 0  2  0,1,2,3,6,7,8,9  2
      1  2  0,1,2,3,6  2 | 1  2  0,1,2,3,6,8  2
      """;

  private UplinkPortRows() {}
}
