package dev.dcigen.nr.meaning.internal.rows;

/** The default time domain tables of TS 38.214, side by side. Row 1 is codepoint 0. */
public final class TimeRows {
  /** Tables 5.1.2.1.1-2 to -5: row, dmrs-TypeA-Position, mapping type, K0, S and L. */
  public static final String PDSCH =
      """
      # 2: A, normal CP     | 3: A, extended CP     | 4: B                  | 5: C
      1   2    A  0  2   12 | 1   2    A  0  2   6  | 1   2,3  B  0  2   2  | 1   2,3  B  0  2   2
      1   3    A  0  3   11 | 1   3    A  0  3   5  | 2   2,3  B  0  4   2  | 2   2,3  B  0  4   2
      2   2    A  0  2   10 | 2   2    A  0  2   10 | 3   2,3  B  0  6   2  | 3   2,3  B  0  6   2
      2   3    A  0  3   9  | 2   3    A  0  3   9  | 4   2,3  B  0  8   2  | 4   2,3  B  0  8   2
      3   2    A  0  2   9  | 3   2    A  0  2   9  | 5   2,3  B  0  10  2  | 5   2,3  B  0  10  2
      3   3    A  0  3   8  | 3   3    A  0  3   8  | 6   2,3  B  1  2   2  | 6   2,3  B  0  11  2
      4   2    A  0  2   7  | 4   2    A  0  2   7  | 7   2,3  B  1  4   2  | 7   reserved
      4   3    A  0  3   6  | 4   3    A  0  3   6  | 8   2,3  B  0  2   4  | 8   2,3  B  0  2   4
      5   2    A  0  2   5  | 5   2    A  0  2   5  | 9   2,3  B  0  4   4  | 9   2,3  B  0  4   4
      5   3    A  0  3   4  | 5   3    A  0  3   4  | 10  2,3  B  0  6   4  | 10  2,3  B  0  6   4
      6   2    B  0  9   4  | 6   2    B  0  6   4  | 11  2,3  B  0  8   4  | 11  2,3  B  0  8   4
      6   3    B  0  10  4  | 6   3    B  0  8   2  | 12  2,3  B  0  10  4  | 12  2,3  B  0  10  4
      7   2    B  0  4   4  | 7   2    B  0  4   4  | 13  2,3  B  0  2   7  | 13  2,3  B  0  2   7
      7   3    B  0  6   4  | 7   3    B  0  6   4  | 14  2    A  0  2   12 | 14  2    A  0  2   12
      8   2,3  B  0  5   7  | 8   2,3  B  0  5   6  | 14  3    A  0  3   11 | 14  3    A  0  3   11
      9   2,3  B  0  5   2  | 9   2,3  B  0  5   2  | 15  2,3  B  1  2   4  | 15  2,3  A  0  0   6
      10  2,3  B  0  9   2  | 10  2,3  B  0  9   2  | 16  reserved          | 16  2,3  A  0  2   6
      11  2,3  B  0  12  2  | 11  2,3  B  0  10  2
      12  2,3  A  0  1   13 | 12  2,3  A  0  1   11
      13  2,3  A  0  1   6  | 13  2,3  A  0  1   6
      14  2,3  A  0  2   4  | 14  2,3  A  0  2   4
      15  2,3  B  0  4   7  | 15  2,3  B  0  4   6
      16  2,3  B  0  8   4  | 16  2,3  B  0  8   4
      """;

  /** Tables 6.1.2.1.1-2 and -3: row, mapping type, K2, S and L. */
  public static final String PUSCH =
      """
      # 2: normal CP    | 3: extended CP
      1   A  j    0  14 | 1   A  j    0  8
      2   A  j    0  12 | 2   A  j    0  12
      3   A  j    0  10 | 3   A  j    0  10
      4   B  j    2  10 | 4   B  j    2  10
      5   B  j    4  10 | 5   B  j    4  4
      6   B  j    4  8  | 6   B  j    4  8
      7   B  j    4  6  | 7   B  j    4  6
      8   A  j+1  0  14 | 8   A  j+1  0  8
      9   A  j+1  0  12 | 9   A  j+1  0  12
      10  A  j+1  0  10 | 10  A  j+1  0  10
      11  A  j+2  0  14 | 11  A  j+2  0  6
      12  A  j+2  0  12 | 12  A  j+2  0  12
      13  A  j+2  0  10 | 13  A  j+2  0  10
      14  B  j    8  6  | 14  B  j    8  4
      15  A  j+3  0  14 | 15  A  j+3  0  8
      16  A  j+3  0  10 | 16  A  j+3  0  10
      """;

  private TimeRows() {}
}
