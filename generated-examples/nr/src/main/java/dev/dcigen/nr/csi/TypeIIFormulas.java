package dev.dcigen.nr.csi;

import dev.dcigen.annotations.Formula;
import dev.dcigen.annotations.Fragment;

/**
 * The parameters and widths of Type II and enhanced Type II (TS 38.214, 5.2.2.2.3 to 5.2.2.2.6).
 */
@Fragment
public interface TypeIIFormulas extends ReportFormulas {
  /** The number of beams or ports for each polarization, L (Table 5.2.2.2.5-1). */
  @Formula("enhancedTypeII ? [2, 2, 4, 4, 4, 4, 6, 6][paramCombination - 1] : beams")
  int combinedBeams();

  /** The number of values of i1,1: rotations, or first ports. */
  @Formula("portSelection ? ceilDiv(ports, 2 * portSelectionSamplingSize) : o1 * o2")
  int beamOffsets();

  /** The number of values of i1,2: choices of L beams. */
  @Formula("portSelection ? 1 : binomial(n1 * n2, combinedBeams)")
  int beamChoices();

  /** How many of a layer's m non-zero coefficients have full resolution (Table 5.2.2.2.3-4). */
  @Formula("subbandAmplitude ? min(m, beams == 4 ? 6 : 4) : m")
  int fullResolution(int m);

  /** The width of i2,1,l for m non-zero coefficients (TS 38.212, Table 6.3.2.1.2-1). */
  @Formula(
      "(fullResolution(m) - 1) * ceilLog2(phaseAlphabetSize) + 2 * max(0, m - fullResolution(m))")
  int phaseBits(int m);

  /** The width of i2,2,l, from the same table. */
  @Formula("subbandAmplitude ? fullResolution(m) - 1 : 0")
  int amplitudeBits(int m);

  /** The number of precoding matrices of enhanced Type II, N3. */
  @Formula("pmiSubbandsPerCqiSubband == 1 ? subbands : 2 * subbands - narrowEdgeSubbands")
  int n3();

  /** The fraction p of Table 5.2.2.2.5-1, in eighths. Combinations 7 and 8 stop at rank 2. */
  @Formula("(rank <= 2 ? [2, 2, 2, 2, 2, 4, 2, 2] : [1, 1, 1, 1, 2, 2])[paramCombination - 1]")
  int basisEighths(int rank);

  /** The number of frequency-domain basis vectors of each layer, M. */
  @Formula("ceilDiv(basisEighths(rank) * n3, 8 * pmiSubbandsPerCqiSubband)")
  int basisVectors(int rank);

  /** The number of vectors that a layer's basis is chosen from: all, or a window of 2M. */
  @Formula("n3 <= 19 ? n3 : 2 * basisVectors(rank)")
  int basisCandidates(int rank);

  /** The number of values of i1,6,l. */
  @Formula("binomial(basisCandidates(rank) - 1, basisVectors(rank) - 1)")
  int basisChoices(int rank);

  /** The most non-zero coefficients of one layer, K0. The list holds β in quarters. */
  @Formula(
      "ceilDiv([1, 2, 1, 2, 3, 2, 2, 3][paramCombination - 1] * 2 * combinedBeams * basisVectors(1), 4)")
  int k0();

  /** The number of bits in the bitmaps i1,7,l of all layers. */
  @Formula("rank * 2 * combinedBeams * basisVectors(rank)")
  int bitmapBits(int rank);

  /** The most non-zero coefficients of all layers together. */
  @Formula("min(min(rank, 2) * k0, bitmapBits(rank))")
  int mostCoefficients(int rank);
}
