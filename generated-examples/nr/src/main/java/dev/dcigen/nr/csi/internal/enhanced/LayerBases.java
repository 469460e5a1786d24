package dev.dcigen.nr.csi.internal.enhanced;

import dev.dcigen.nr.csi.CsiConfig;
import dev.dcigen.nr.csi.enhanced.BasisRows;
import dev.dcigen.nr.csi.enhanced.DopplerPart2;
import dev.dcigen.nr.csi.enhanced.PortSelectionRows;
import dev.dcigen.nr.csi.internal.Findings;
import dev.dcigen.nr.csi.internal.Selections;
import dev.dcigen.nr.meaning.Warning;
import dev.dcigen.runtime.Message;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Reads i1,5, i1,6 and i1,10: each layer's vectors in the frequency and the Doppler domain. */
final class LayerBases {
  private final CsiConfig config;
  private final int rank;
  private final Findings found;

  LayerBases(CsiConfig config, int rank, Findings found) {
    this.config = config;
    this.rank = rank;
    this.found = found;
  }

  /** Whether all vectors are known: none is omitted, and none is out of range. */
  boolean read(Message part2) {
    if (part2 instanceof PortSelectionRows rows) {
      return readShared(rows.i16());
    } else if (!config.keepsLevel(1)) {
      return false;
    }
    boolean sound = readEach((BasisRows) part2);
    if (part2 instanceof DopplerPart2 rows && config.dopplerVectors() == 2) {
      sound &= readDoppler(rows);
    }
    return sound;
  }

  /** TS 38.214, 5.2.2.2.7. */
  private boolean readShared(int i16) {
    if (!found.inRange("i16", i16, config.basisChoices(rank))) {
      return false;
    }
    List<Integer> basis = config.basisVectors(rank) == 1 ? List.of(0) : List.of(0, i16 + 1);
    int last = Collections.max(basis);
    if (config.knowsN3() && last >= config.n3()) {
      found.warn(
          Warning.Kind.UNEXPECTED,
          "i16",
          "is " + i16 + ", which means vector " + last + ", but N3 is " + config.n3());
    }
    found.basisVectors.addAll(Collections.nCopies(rank, basis));
    return true;
  }

  /** TS 38.214, 5.2.2.2.5. */
  private boolean readEach(BasisRows pmi) {
    int vectors = config.basisVectors(rank);
    int candidates = config.basisCandidates(rank);
    boolean sound = found.inRange("i15", pmi.i15(), 2 * vectors);
    for (int l = 0; l < rank; l++) {
      sound &= found.inRange("i16[" + l + "]", pmi.i16(l), config.basisChoices(rank));
    }
    // Candidates from this one on lie before vector 0, in a window that starts at M_initial.
    int wrap = pmi.i15() == 0 ? candidates : pmi.i15();
    for (int l = 0; sound && l < rank; l++) {
      List<Integer> basis = new ArrayList<>(List.of(0));
      for (int chosen : Selections.combination(pmi.i16(l), candidates - 1, vectors - 1)) {
        int n = chosen + 1;
        basis.add(n < wrap ? n : n + config.n3() - candidates);
      }
      found.basisVectors.add(List.copyOf(basis));
    }
    return sound;
  }

  /** TS 38.214, 5.2.2.2.10. */
  private boolean readDoppler(DopplerPart2 pmi) {
    int offsets = config.vectorLengthDd() - 1;
    boolean sound = true;
    List<List<Integer>> vectors = new ArrayList<>();
    for (int l = 0; l < rank; l++) {
      int i110 = offsets == 1 ? 0 : pmi.i110(l);
      sound &= found.inRange("i110[" + l + "]", i110, offsets);
      vectors.add(List.of(0, i110 + 1));
    }
    if (sound) {
      found.dopplerVectors.addAll(vectors);
    }
    return sound;
  }
}
