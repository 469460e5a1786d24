package dev.dcigen.nr.meaning.internal;

/**
 * The downlink antenna port tables of TS 38.212. A cell has the value, the CDM groups without data,
 * the DM-RS ports and, with maxLength 2, the front-load symbols.
 */
public final class DownlinkPortRows {
  /** Table 7.3.1.2.2-1: DM-RS type 1, maxLength 1. */
  public static final String TABLE_1 =
      """
      # one codeword
      0      1  0
      1      1  1
      2      1  0,1
      3      2  0
      4      2  1
      5      2  2
      6      2  3
      7      2  0,1
      8      2  2,3
      9      2  0-2
      10     2  0-3
      11     2  0,2
      12-15  reserved
      """;

  /** Table 7.3.1.2.2-1A: DM-RS type 1, maxLength 1, two TCI states. */
  public static final String TABLE_1A =
      """
      # one codeword
      0      1  0
      1      1  1
      2      1  0,1
      3      2  0
      4      2  1
      5      2  2
      6      2  3
      7      2  0,1
      8      2  2,3
      9      2  0-2
      10     2  0-3
      11     2  0,2
      12     2  0,2,3
      13-15  reserved
      """;

  /** Table 7.3.1.2.2-2: DM-RS type 1, maxLength 2. */
  public static final String TABLE_2 =
      """
      # one codeword    | two codewords
      0   1  0        1 | 0     2  0-4              2
      1   1  1        1 | 1     2  0,1,2,3,4,6      2
      2   1  0,1      1 | 2     2  0,1,2,3,4,5,6    2
      3   2  0        1 | 3     2  0,1,2,3,4,5,6,7  2
      4   2  1        1 | 4-31  reserved
      5   2  2        1
      6   2  3        1
      7   2  0,1      1
      8   2  2,3      1
      9   2  0-2      1
      10  2  0-3      1
      11  2  0,2      1
      12  2  0        2
      13  2  1        2
      14  2  2        2
      15  2  3        2
      16  2  4        2
      17  2  5        2
      18  2  6        2
      19  2  7        2
      20  2  0,1      2
      21  2  2,3      2
      22  2  4,5      2
      23  2  6,7      2
      24  2  0,4      2
      25  2  2,6      2
      26  2  0,1,4    2
      27  2  2,3,6    2
      28  2  0,1,4,5  2
      29  2  2,3,6,7  2
      30  2  0,2,4,6  2
      31  reserved
      """;

  /** Table 7.3.1.2.2-2A: DM-RS type 1, maxLength 2, two TCI states. */
  public static final String TABLE_2A =
      """
      # one codeword    | two codewords
      0   1  0        1 | 0     2  0-4              2
      1   1  1        1 | 1     2  0,1,2,3,4,6      2
      2   1  0,1      1 | 2     2  0,1,2,3,4,5,6    2
      3   2  0        1 | 3     2  0,1,2,3,4,5,6,7  2
      4   2  1        1 | 4-31  reserved
      5   2  2        1
      6   2  3        1
      7   2  0,1      1
      8   2  2,3      1
      9   2  0-2      1
      10  2  0-3      1
      11  2  0,2      1
      12  2  0        2
      13  2  1        2
      14  2  2        2
      15  2  3        2
      16  2  4        2
      17  2  5        2
      18  2  6        2
      19  2  7        2
      20  2  0,1      2
      21  2  2,3      2
      22  2  4,5      2
      23  2  6,7      2
      24  2  0,4      2
      25  2  2,6      2
      26  2  0,1,4    2
      27  2  2,3,6    2
      28  2  0,1,4,5  2
      29  2  2,3,6,7  2
      30  2  0,2,4,6  2
      31  2  0,2,3    1
      """;

  /** Table 7.3.1.2.2-3: DM-RS type 2, maxLength 1. */
  public static final String TABLE_3 =
      """
      # one codeword  | two codewords
      0      1  0     | 0     3  0-4
      1      1  1     | 1     3  0-5
      2      1  0,1   | 2-31  reserved
      3      2  0
      4      2  1
      5      2  2
      6      2  3
      7      2  0,1
      8      2  2,3
      9      2  0-2
      10     2  0-3
      11     3  0
      12     3  1
      13     3  2
      14     3  3
      15     3  4
      16     3  5
      17     3  0,1
      18     3  2,3
      19     3  4,5
      20     3  0-2
      21     3  3-5
      22     3  0-3
      23     2  0,2
      24-31  reserved
      """;

  /** Table 7.3.1.2.2-3A: DM-RS type 2, maxLength 1, two TCI states. */
  public static final String TABLE_3A =
      """
      # one codeword  | two codewords
      0      1  0     | 0     3  0-4
      1      1  1     | 1     3  0-5
      2      1  0,1   | 2-31  reserved
      3      2  0
      4      2  1
      5      2  2
      6      2  3
      7      2  0,1
      8      2  2,3
      9      2  0-2
      10     2  0-3
      11     3  0
      12     3  1
      13     3  2
      14     3  3
      15     3  4
      16     3  5
      17     3  0,1
      18     3  2,3
      19     3  4,5
      20     3  0-2
      21     3  3-5
      22     3  0-3
      23     2  0,2
      24     2  0,2,3
      25-31  reserved
      """;

  /** Table 7.3.1.2.2-4: DM-RS type 2, maxLength 2. */
  public static final String TABLE_4 =
      """
      # one codeword         | two codewords
      0      1  0          1 | 0     3  0-4              1
      1      1  1          1 | 1     3  0-5              1
      2      1  0,1        1 | 2     2  0,1,2,3,6        2
      3      2  0          1 | 3     2  0,1,2,3,6,8      2
      4      2  1          1 | 4     2  0,1,2,3,6,7,8    2
      5      2  2          1 | 5     2  0,1,2,3,6,7,8,9  2
      6      2  3          1 | 6-63  reserved
      7      2  0,1        1
      8      2  2,3        1
      9      2  0-2        1
      10     2  0-3        1
      11     3  0          1
      12     3  1          1
      13     3  2          1
      14     3  3          1
      15     3  4          1
      16     3  5          1
      17     3  0,1        1
      18     3  2,3        1
      19     3  4,5        1
      20     3  0-2        1
      21     3  3-5        1
      22     3  0-3        1
      23     2  0,2        1
      24     3  0          2
      25     3  1          2
      26     3  2          2
      27     3  3          2
      28     3  4          2
      29     3  5          2
      30     3  6          2
      31     3  7          2
      32     3  8          2
      33     3  9          2
      34     3  10         2
      35     3  11         2
      36     3  0,1        2
      37     3  2,3        2
      38     3  4,5        2
      39     3  6,7        2
      40     3  8,9        2
      41     3  10,11      2
      42     3  0,1,6      2
      43     3  2,3,8      2
      44     3  4,5,10     2
      45     3  0,1,6,7    2
      46     3  2,3,8,9    2
      47     3  4,5,10,11  2
      48     1  0          2
      49     1  1          2
      50     1  6          2
      51     1  7          2
      52     1  0,1        2
      53     1  6,7        2
      54     2  0,1        2
      55     2  2,3        2
      56     2  6,7        2
      57     2  8,9        2
      58-63  reserved
      """;

  /** Table 7.3.1.2.2-4A: DM-RS type 2, maxLength 2, two TCI states. */
  public static final String TABLE_4A =
      """
      # one codeword         | two codewords
      0      1  0          1 | 0     3  0-4              1
      1      1  1          1 | 1     3  0-5              1
      2      1  0,1        1 | 2     2  0,1,2,3,6        2
      3      2  0          1 | 3     2  0,1,2,3,6,8      2
      4      2  1          1 | 4     2  0,1,2,3,6,7,8    2
      5      2  2          1 | 5     2  0,1,2,3,6,7,8,9  2
      6      2  3          1 | 6-63  reserved
      7      2  0,1        1
      8      2  2,3        1
      9      2  0-2        1
      10     2  0-3        1
      11     3  0          1
      12     3  1          1
      13     3  2          1
      14     3  3          1
      15     3  4          1
      16     3  5          1
      17     3  0,1        1
      18     3  2,3        1
      19     3  4,5        1
      20     3  0-2        1
      21     3  3-5        1
      22     3  0-3        1
      23     2  0,2        1
      24     3  0          2
      25     3  1          2
      26     3  2          2
      27     3  3          2
      28     3  4          2
      29     3  5          2
      30     3  6          2
      31     3  7          2
      32     3  8          2
      33     3  9          2
      34     3  10         2
      35     3  11         2
      36     3  0,1        2
      37     3  2,3        2
      38     3  4,5        2
      39     3  6,7        2
      40     3  8,9        2
      41     3  10,11      2
      42     3  0,1,6      2
      43     3  2,3,8      2
      44     3  4,5,10     2
      45     3  0,1,6,7    2
      46     3  2,3,8,9    2
      47     3  4,5,10,11  2
      48     1  0          2
      49     1  1          2
      50     1  6          2
      51     1  7          2
      52     1  0,1        2
      53     1  6,7        2
      54     2  0,1        2
      55     2  2,3        2
      56     2  6,7        2
      57     2  8,9        2
      58     2  0,2,3      1
      59-63  reserved
      """;

  private DownlinkPortRows() {}
}
