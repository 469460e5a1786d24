package dev.dcigen.nr.meaning.internal.rows;

/**
 * The channel access tables of TS 38.212. A cell has the index, the type of TS 37.213 and, where
 * the table has them, the CP extension index and the priority class.
 */
public final class ChannelAccessRows {
  /** Table 7.3.1.1.1-4: formats 0_0 and 1_0 in frequency range 1. */
  public static final String FALLBACK =
      """
      0  2C  2
      1  2A  3
      2  2A  1
      3  1   0
      """;

  /** Table 7.3.1.1.1-4A. In the last row the UE initiates the occupancy, in the others the gNB. */
  public static final String SEMI_STATIC =
      """
      0  NO_SENSING    0
      1  NO_SENSING    2
      2  SENSING_25US  0
      3  UE_SENSING    0
      """;

  /** Tables 7.3.1.1.1-4B, 7.3.1.1.2-35A and 7.3.1.2.2-6A: frequency range 2-2. */
  public static final String RANGE_2_2 =
      """
      0  1
      1  2
      2  3
      3  reserved
      """;

  /** Table 7.3.1.1.2-35: the entries for 0_1 and 0_2. */
  public static final String UPLINK_ENTRIES =
      """
      0-3    2C  0  1-4
      4-7    2C  2  1-4
      8-11   2B  0  1-4
      12-15  2B  2  1-4
      16-19  2A  0  1-4
      20-23  2A  1  1-4
      24-27  2A  3  1-4
      28-31  1   0  1-4
      32-35  1   1  1-4
      36-39  1   2  1-4
      40-43  1   3  1-4
      """;

  /** Table 7.3.1.2.2-6: the entries for 1_1 and 1_2. */
  public static final String DOWNLINK_ENTRIES =
      """
      0   2C  0
      1   2C  2
      2   2B  0
      3   2B  2
      4   2A  0
      5   2A  1
      6   2A  3
      7   1   0
      8   1   1
      9   1   2
      10  1   3
      """;

  private ChannelAccessRows() {}
}
