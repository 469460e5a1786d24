package dev.dcigen.nr.uci;

import static dev.dcigen.nr.ratematching.internal.Numbers.MAX_RESOURCE_BLOCKS;
import static dev.dcigen.nr.ratematching.internal.Numbers.inRange;
import static dev.dcigen.nr.ratematching.internal.Numbers.required;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The resource elements that UCI can use, M_sc^UCI(l) of TS 38.212, 6.3.2.4.1.1, in one slot or one
 * repetition of a PUSCH. Immutable.
 */
public final class PuschResources {
  private static final int MAX_SYMBOLS = 14;

  private final int elements;
  private final int elementsAfterDmrs;

  private PuschResources(int elements, int elementsAfterDmrs) {
    this.elements = elements;
    this.elementsAfterDmrs = elementsAfterDmrs;
  }

  /** Starts describing a PUSCH. Symbols are counted from its first, not from the slot's. */
  public static Builder builder() {
    return new Builder();
  }

  /** The sum of M_sc^UCI(l) over all symbols. */
  public int elements() {
    return elements;
  }

  /** The sum of M_sc^UCI(l) from l_0, the first symbol without DM-RS after the first with it. */
  public int elementsAfterDmrs() {
    return elementsAfterDmrs;
  }

  /** The terms of M_sc^UCI(l) in 6.3.2.4.1.1. All but PT-RS is needed. */
  public static final class Builder {
    private @Nullable Integer resourceBlocks;
    private @Nullable Integer symbols;
    private @Nullable List<Integer> dmrsSymbols;
    private List<Integer> ptrsSymbols = List.of();
    private int ptrsSubcarriers;

    private Builder() {}

    /** The scheduled bandwidth: M_sc^PUSCH is 12 times this. */
    public Builder resourceBlocks(int count) {
      resourceBlocks = inRange("resourceBlocks", count, 1, MAX_RESOURCE_BLOCKS);
      return this;
    }

    /** N_symb,all^PUSCH, the symbols with and without DM-RS. */
    public Builder symbols(int count) {
      symbols = inRange("symbols", count, 1, MAX_SYMBOLS);
      return this;
    }

    /** The symbols that carry DM-RS, and so no UCI. */
    public Builder dmrsSymbols(int first, int... more) {
      dmrsSymbols = IntStream.concat(IntStream.of(first), IntStream.of(more)).boxed().toList();
      return this;
    }

    /** M_sc^PT-RS(l): each of these symbols has PT-RS on this many subcarriers. */
    public Builder ptrs(int subcarriers, List<Integer> symbols) {
      ptrsSubcarriers = subcarriers;
      ptrsSymbols = List.copyOf(symbols);
      return this;
    }

    /** Counts the resource elements. */
    public PuschResources build() {
      int subcarriers = 12 * required("resourceBlocks", resourceBlocks);
      int length = required("symbols", symbols);
      List<Integer> dmrs = required("dmrsSymbols", dmrsSymbols);
      dmrs.forEach(l -> inRange("a DM-RS symbol", l, 0, length - 1));
      ptrsSymbols.forEach(l -> inRange("a PT-RS symbol", l, 0, length - 1));
      inRange("the number of PT-RS subcarriers", ptrsSubcarriers, 0, subcarriers);

      int firstDmrs = Collections.min(dmrs);
      int all = 0;
      int afterDmrs = 0;
      for (int l = 0; l < length; l++) {
        if (!dmrs.contains(l)) {
          int usable = subcarriers - (ptrsSymbols.contains(l) ? ptrsSubcarriers : 0);
          all += usable;
          afterDmrs += l > firstDmrs ? usable : 0;
        }
      }
      return new PuschResources(all, afterDmrs);
    }
  }
}
