package dev.dcigen.nr.meaning.internal.rows;

import static dev.dcigen.nr.meaning.internal.rows.EightPortPrecodingRows.TABLE_5B;
import static dev.dcigen.nr.meaning.internal.rows.EightPortPrecodingRows.TABLE_5C;
import static dev.dcigen.nr.meaning.internal.rows.EightPortPrecodingRows.TABLE_5D;
import static dev.dcigen.nr.meaning.internal.rows.EightPortPrecodingRows.TABLE_5E;
import static dev.dcigen.nr.meaning.internal.rows.EightPortPrecodingRows.TABLE_5F;
import static dev.dcigen.nr.meaning.internal.rows.EightPortPrecodingRows.TABLE_5G;
import static dev.dcigen.nr.meaning.internal.rows.EightPortPrecodingRows.TABLE_5H;
import static dev.dcigen.nr.meaning.internal.rows.EightPortPrecodingRows.TABLE_5I;
import static dev.dcigen.nr.meaning.internal.rows.EightPortPrecodingRows.TABLE_5J;
import static dev.dcigen.nr.meaning.internal.rows.EightPortPrecodingRows.TABLE_5K;
import static dev.dcigen.nr.meaning.internal.rows.EightPortPrecodingRows.TABLE_5L;
import static dev.dcigen.nr.meaning.internal.rows.EightPortPrecodingRows.TABLE_5M;
import static dev.dcigen.nr.meaning.internal.rows.EightPortPrecodingRows.TABLE_5N;
import static dev.dcigen.nr.meaning.internal.rows.EightPortPrecodingRows.TABLE_5O;
import static dev.dcigen.nr.meaning.internal.rows.EightPortPrecodingRows.TABLE_5P;
import static dev.dcigen.nr.meaning.internal.rows.EightPortPrecodingRows.TABLE_5Q;
import static dev.dcigen.nr.meaning.internal.rows.EightPortPrecodingRows.TABLE_5R;
import static dev.dcigen.nr.meaning.internal.rows.EightPortPrecodingRows.TABLE_5S;

import dev.dcigen.nr.config.Codebook1Antennas;
import dev.dcigen.nr.config.UplinkCodebook;

/** Chooses among Tables 7.3.1.1.2-5B to -5S of TS 38.212. */
public final class EightPortColumns {
  private EightPortColumns() {}

  /** The column for a highest rank of 1 to 8. Only ranks 7 and 8 of codebook1 read the antennas. */
  public static Column of(
      UplinkCodebook codebook, Codebook1Antennas antennas, boolean fullPowerMode1, int rank) {
    return switch (codebook) {
      case CODEBOOK1 -> codebook1(antennas, rank);
      case CODEBOOK2 ->
          fullPowerMode1
              ? byHalf(rank, "5O", TABLE_5O, "5R", TABLE_5R)
              : byHalf(rank, "5J", TABLE_5J, "5I", TABLE_5I);
      case CODEBOOK3 ->
          fullPowerMode1
              ? byHalf(rank, "5P", TABLE_5P, "5S", TABLE_5S)
              : byHalf(rank, "5L", TABLE_5L, "5K", TABLE_5K);
      case CODEBOOK4 -> codebook4(fullPowerMode1, rank);
    };
  }

  private static Column codebook1(Codebook1Antennas antennas, int rank) {
    return switch (rank) {
      case 1, 2, 3 -> new Column("5E", TABLE_5E, rank - 1);
      case 4, 5, 6 -> new Column("5D", TABLE_5D, rank - 4);
      case 7 -> new Column("5C", TABLE_5C, antennas == Codebook1Antennas.NG1N4N1 ? 0 : 1);
      default -> new Column("5B", TABLE_5B, antennas == Codebook1Antennas.NG1N4N1 ? 0 : 1);
    };
  }

  private static Column byHalf(int rank, String low, String lowRows, String high, String highRows) {
    return rank <= 4 ? new Column(low, lowRows, rank - 1) : new Column(high, highRows, rank - 5);
  }

  private static Column codebook4(boolean mode1, int rank) {
    return switch (rank) {
      case 1 -> mode1 ? new Column("5N", TABLE_5N, 0) : new Column("5H", TABLE_5H, 0);
      case 2, 3, 4 ->
          mode1 ? new Column("5M", TABLE_5M, rank - 2) : new Column("5G", TABLE_5G, rank - 2);
      default ->
          mode1 ? new Column("5Q", TABLE_5Q, rank - 5) : new Column("5F", TABLE_5F, rank - 5);
    };
  }
}
