package dev.dcigen.nr.meaning;

import dev.dcigen.nr.meaning.FrequencyAllocation.Blocks;
import dev.dcigen.nr.meaning.FrequencyAllocation.Interlaces;
import dev.dcigen.nr.meaning.internal.Bits;
import dev.dcigen.nr.meaning.internal.rows.TableCell;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Uplink allocation of type 2 (TS 38.214, 6.1.2.2.3). */
final class InterlaceDomain extends FrequencyDomain {
  /** Table 6.1.2.2.3-1: the RIV less M(M+1)/2, m0 and l. */
  private static final String SPREAD =
      """
      0  0  0,5
      1  0  0,1,5,6
      2  1  0,5
      3  1  0,1,2,3,5,6,7,8
      4  2  0,5
      5  2  0,1,2,5,6,7
      6  3  0,5
      7  4  0,5
      """;

  /** M at 15 kHz. At 30 kHz there is one interlace for each bit of a bitmap. */
  private static final int INTERLACES = 10;

  private static final int BITMAP_BITS = 5;

  private final int interlaceBits;
  private final int rbSets;
  private final int rbSetBits;
  private final List<List<Integer>> choices = new ArrayList<>();

  /** With 0 RB sets, the field names none. */
  InterlaceDomain(int interlaceBits, int rbSets) {
    this.interlaceBits = interlaceBits;
    this.rbSets = rbSets;
    this.rbSetBits = Bits.toChoose(Riv.count(rbSets));
    if (interlaceBits == BITMAP_BITS) {
      for (int bitmap = 0; bitmap <= Bits.ones(BITMAP_BITS); bitmap++) {
        choices.add(Bits.positions(bitmap, BITMAP_BITS, 1));
      }
      return;
    }
    for (int riv = 0; riv < Riv.count(INTERLACES); riv++) {
      choices.add(run(riv, INTERLACES));
    }
    for (TableCell cell : TableCell.column(SPREAD, 0)) {
      List<Integer> interlaces = new ArrayList<>();
      for (int l : TableCell.numbers(cell.word(1))) {
        interlaces.add(cell.number(0) + l);
      }
      choices.add(interlaces);
    }
  }

  private static List<Integer> run(int riv, int units) {
    List<Integer> indices = new ArrayList<>();
    Blocks run = Riv.decode(riv, units);
    for (int i = 0; run != null && i < run.length(); i++) {
      indices.add(run.start() + i);
    }
    return indices;
  }

  @Override
  public int bits() {
    return interlaceBits + rbSetBits;
  }

  @Override
  @Nullable FrequencyAllocation decode(int codepoint) {
    int choice = codepoint >> rbSetBits;
    List<Integer> sets = run(codepoint & Bits.ones(rbSetBits), rbSets);
    if (choice >= choices.size()
        || choices.get(choice).isEmpty()
        || (rbSets > 0 && sets.isEmpty())) {
      return null;
    }
    return new Interlaces(choices.get(choice), sets);
  }

  @Override
  int encode(FrequencyAllocation allocation) {
    if (!(allocation instanceof Interlaces chosen)) {
      return -1;
    }
    List<Integer> sets = chosen.rbSets();
    return choices.indexOf(chosen.interlaces()) << rbSetBits
        | (sets.isEmpty() ? 0 : Riv.encode(sets.get(0), sets.size(), rbSets));
  }

  @Override
  public int none() {
    return interlaceBits == BITMAP_BITS ? 0 : Bits.ones(bits());
  }

  @Override
  public String toString() {
    return "type 2 over "
        + (interlaceBits == BITMAP_BITS ? BITMAP_BITS : INTERLACES)
        + " interlaces"
        + (rbSets == 0 ? "" : " and " + Plain.count(rbSets, "RB set"));
  }
}
