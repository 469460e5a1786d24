package dev.dcigen.nr.meaning.internal.rows;

/**
 * The precoding tables of TS 38.212, with a column for each codebook subset. A cell has the index,
 * the number of layers and the TPMI; a range stands for the rows that the clause elides.
 */
public final class PrecodingRows {
  /** Table 7.3.1.1.2-2: 4 ports, maxRank 2 to 4. */
  public static final String TABLE_2 =
      """
      # fullyAndPartial | partialAndNon  | nonCoherent
      0-3    1  0-3     | 0-3    1  0-3  | 0-3    1  0-3
      4-9    2  0-5     | 4-9    2  0-5  | 4-9    2  0-5
      10     3  0       | 10     3  0    | 10     3  0
      11     4  0       | 11     4  0    | 11     4  0
      12-19  1  4-11    | 12-19  1  4-11 | 12-15  reserved
      20-27  2  6-13    | 20-27  2  6-13
      28-29  3  1-2     | 28-29  3  1-2
      30-31  4  1-2     | 30-31  4  1-2
      32-47  1  12-27
      48-55  2  14-21
      56-59  3  3-6
      60-61  4  3-4
      62-63  reserved
      """;

  /** Table 7.3.1.1.2-2A: 4 ports, maxRank 2, full-power mode 1. */
  public static final String TABLE_2A =
      """
      # partialAndNon | nonCoherent
      0-3    1  0-3   | 0-3    1  0-3
      4-9    2  0-5   | 4-9    2  0-5
      10     1  13    | 10     1  13
      11     2  6     | 11     2  6
      12-20  1  4-12  | 12-15  reserved
      21-22  1  14-15
      23-29  2  7-13
      30-31  reserved
      """;

  /** Table 7.3.1.1.2-2B: 4 ports, maxRank 3 or 4, full-power mode 1. */
  public static final String TABLE_2B =
      """
      # partialAndNon | nonCoherent
      0-3    1  0-3   | 0-3  1  0-3
      4-9    2  0-5   | 4-9  2  0-5
      10     3  0     | 10   3  0
      11     4  0     | 11   4  0
      12     1  13    | 12   1  13
      13     2  6     | 13   2  6
      14     3  1     | 14   3  1
      15-23  1  4-12  | 15   reserved
      24-25  1  14-15
      26-32  2  7-13
      33     3  2
      34-35  4  1-2
      36-63  reserved
      """;

  /** Table 7.3.1.1.2-2C: second field, 4 ports, maxRank 2 to 4. */
  public static final String TABLE_2C =
      """
      # fullyAndPartial  | partialAndNon      | nonCoherent
      0-27   1  0-27     | 0-11   1  0-11     | 0-3  1  0-3
      28-31  1  reserved | 12-15  1  reserved | 4-7  1  reserved
      0-21   2  0-21     | 0-13   2  0-13     | 0-5  2  0-5
      22-31  2  reserved | 14-15  2  reserved | 6-7  2  reserved
      0-6    3  0-6      | 0-2    3  0-2      | 0    3  0
      7-31   3  reserved | 3-15   3  reserved | 1-7  3  reserved
      0-4    4  0-4      | 0-2    4  0-2      | 0    4  0
      5-31   4  reserved | 3-15   4  reserved | 1-7  4  reserved
      """;

  /** Table 7.3.1.1.2-2D: second field, 4 ports, maxRank 2, full-power mode 1. */
  public static final String TABLE_2D =
      """
      # partialAndNon    | nonCoherent
      0-15   1  0-15     | 0-3  1  0-3
      0-13   2  0-13     | 4    1  13
      14-15  2  reserved | 5-7  1  reserved
                         | 0-6  2  0-6
                         | 7    2  reserved
      """;

  /** Table 7.3.1.1.2-2E: second field, 4 ports, maxRank 3 or 4, full-power mode 1. */
  public static final String TABLE_2E =
      """
      # partialAndNon    | nonCoherent
      0-15   1  0-15     | 0-3  1  0-3
      0-13   2  0-13     | 4    1  13
      14-15  2  reserved | 5-7  1  reserved
      0-2    3  0-2      | 0-6  2  0-6
      3-15   3  reserved | 7    2  reserved
      0-2    4  0-2      | 0-1  3  0-1
      3-15   4  reserved | 2-7  3  reserved
                         | 0    4  0
                         | 1-7  4  reserved
      """;

  /** Table 7.3.1.1.2-3: 4 ports, one layer. */
  public static final String TABLE_3 =
      """
      # fullyAndPartial | partialAndNon   | nonCoherent
      0-27   1  0-27    | 0-11   1  0-11  | 0-3  1  0-3
      28-31  reserved   | 12-15  reserved
      """;

  /** Table 7.3.1.1.2-3A: 4 ports, one layer, full-power mode 1. */
  public static final String TABLE_3A =
      """
      # partialAndNon | nonCoherent
      0-3    1  0-3   | 0-3  1  0-3
      4      1  13    | 4    1  13
      5-13   1  4-12  | 5-7  reserved
      14-15  1  14-15
      """;

  /** Table 7.3.1.1.2-4: 2 ports, maxRank 2. */
  public static final String TABLE_4 =
      """
      # fullyAndPartial | nonCoherent
      0-1   1  0-1      | 0-1  1  0-1
      2     2  0        | 2    2  0
      3-6   1  2-5      | 3    reserved
      7-8   2  1-2
      9-15  reserved
      """;

  /** Table 7.3.1.1.2-4A: 2 ports, maxRank 2, full-power mode 1. */
  public static final String TABLE_4A =
      """
      # nonCoherent
      0-1  1  0-1
      2    2  0
      3    1  2
      """;

  /** Table 7.3.1.1.2-4B: second field, 2 ports, maxRank 2. */
  public static final String TABLE_4B =
      """
      # fullyAndPartial | nonCoherent
      0-5  1  0-5       | 0-1  1  0-1
      6-7  1  reserved  | 0    2  0
      0-2  2  0-2       | 1    2  reserved
      3-7  2  reserved
      """;

  /** Table 7.3.1.1.2-4C: second field, 2 ports, maxRank 2, full-power mode 1. */
  public static final String TABLE_4C =
      """
      # nonCoherent
      0-2  1  0-2
      3    1  reserved
      0    2  0
      1-3  2  reserved
      """;

  /** Table 7.3.1.1.2-5: 2 ports, one layer. */
  public static final String TABLE_5 =
      """
      # fullyAndPartial | nonCoherent
      0-5  1  0-5       | 0-1  1  0-1
      6-7  reserved
      """;

  /** Table 7.3.1.1.2-5A: 2 ports, one layer, full-power mode 1. */
  public static final String TABLE_5A =
      """
      # nonCoherent
      0-2  1  0-2
      3    reserved
      """;

  private PrecodingRows() {}
}
