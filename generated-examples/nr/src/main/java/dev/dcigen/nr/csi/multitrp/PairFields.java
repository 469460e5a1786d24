package dev.dcigen.nr.csi.multitrp;

import dev.dcigen.annotations.Define;
import dev.dcigen.annotations.Fragment;
import dev.dcigen.annotations.Group;
import dev.dcigen.nr.csi.TypeIPart2Fields;

/**
 * The Layer Indicators and PMIs of a resource pair (TS 38.212, Tables 6.3.1.1.2-7A, -10A and -10B).
 * The table that uses it defines {@code combination}, and may define {@code pair} again.
 */
@Fragment
@Define(name = "pair", value = "true")
public interface PairFields {
  /** The fields associated with the first resource within the CSI-RS resource pair. */
  @Group(
      when = "pair",
      with = {"rank = rankInPair(1, combination)", "resourceGroup = 1"})
  TypeIPart2Fields trp1();

  /** The fields associated with the second resource within the CSI-RS resource pair. */
  @Group(
      when = "pair",
      with = {"rank = rankInPair(2, combination)", "resourceGroup = 2"})
  TypeIPart2Fields trp2();
}
