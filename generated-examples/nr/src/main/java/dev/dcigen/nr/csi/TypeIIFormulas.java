package dev.dcigen.nr.csi;

import dev.dcigen.annotations.Formula;
import dev.dcigen.annotations.Fragment;
import dev.dcigen.nr.csi.enhanced.CjtFormulas;

/**
 * The parameters and widths of Type II and enhanced Type II (TS 38.214, 5.2.2.2.3 to 5.2.2.2.11).
 */
@Fragment
public interface TypeIIFormulas extends CjtFormulas {
  /**
   * The number of beams or ports for each polarization, L (Tables 5.2.2.2.7-1, with α in quarters,
   * 5.2.2.2.10-1 and 5.2.2.2.5-1). For CJT it is the largest sum over all resources.
   */
  @Formula(
      "cjt ? max(selectedBeams(0, 15), selectedBeams(1, 15), selectedBeams(2, 15), selectedBeams(3, 15))"
          + " : furtherEnhanced ? [3, 4, 4, 4, 2, 3, 4, 4][paramCombination - 1] * ports / 8"
          + " : doppler ? [2, 2, 4, 4, 4, 4, 4, 6, 6][paramCombination - 1]"
          + " : enhancedTypeII ? [2, 2, 4, 4, 4, 4, 6, 6][paramCombination - 1] : beams")
  int combinedBeams();

  /** The number of values of i1,1: rotations, or first ports. */
  @Formula(
      "furtherEnhanced ? 1 : portSelection ? ceilDiv(ports, 2 * portSelectionSamplingSize) : o1 * o2")
  int beamOffsets();

  /** The number of values of i1,2: choices of L beams. */
  @Formula("choicesOf(combinedBeams)")
  int beamChoices();

  /** The same for so many beams, or ports of each polarization. */
  @Formula(
      "furtherEnhanced ? binomial(ports / 2, count) : portSelection ? 1 : binomial(n1 * n2, count)")
  default int choicesOf(int count) {
    return 0;
  }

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
  @Formula("precodersPerSubband == 1 ? subbands : 2 * subbands - narrowEdgeSubbands")
  int n3();

  /** The fraction p of Table 5.2.2.2.5-1, in eighths. Combinations 7 and 8 stop at rank 2. */
  @Formula("(rank <= 2 ? [2, 2, 2, 2, 2, 4, 2, 2] : [1, 1, 1, 1, 2, 2])[paramCombination - 1]")
  int basisEighths(int rank);

  /** The number of frequency-domain basis vectors of each layer, M. */
  @Formula(
      "furtherEnhanced ? portSelectionVectors"
          + " : ceilDiv((cjt || doppler ? basisSixteenths(rank) : 2 * basisEighths(rank)) * n3, 16 * precodersPerSubband)")
  int basisVectors(int rank);

  /** The number of vectors that a layer's basis is chosen from: all, or a window of N or 2M. */
  @Formula(
      "furtherEnhanced ? (portSelectionVectors == 1 ? 1 : valueOfN) : n3 <= 19 ? n3 : 2 * basisVectors(rank)")
  int basisCandidates(int rank);

  /** The number of values of i1,6,l. */
  @Formula("binomial(basisCandidates(rank) - 1, basisVectors(rank) - 1)")
  int basisChoices(int rank);

  /** The number of values of an offset of CJT in i1,9, which only mode 1 reports. */
  @Formula("codebookMode == 1 ? numberOfO3 * n3 : 1")
  default int offsetChoices() {
    return 0;
  }

  /** The most non-zero coefficients of one layer, K0. */
  @Formula("k0Of(combinedBeams)")
  int k0();

  /** The same with so many beams. No codebook comes near 4096, which only bounds the widths. */
  @Formula("min(4096, ceilDiv(betaQuarters * bitmapBitsOf(1, count), 4))")
  default int k0Of(int count) {
    return 0;
  }

  /** The number of bits in the bitmaps i1,7,l of all layers. */
  @Formula("bitmapBitsOf(rank, combinedBeams)")
  int bitmapBits(int rank);

  /** The same with so many beams. No codebook comes near 65536, which only bounds the widths. */
  @Formula("min(65536, rank * 2 * count * basisVectors(rank) * dopplerVectors)")
  default int bitmapBitsOf(int rank, int count) {
    return 0;
  }

  /** The most non-zero coefficients of all layers together. */
  @Formula("mostCoefficientsOf(rank, combinedBeams)")
  int mostCoefficients(int rank);

  /** The same with so many beams. */
  @Formula("min(min(rank, 2) * k0Of(count), bitmapBitsOf(rank, count))")
  default int mostCoefficientsOf(int rank, int count) {
    return 0;
  }
}
