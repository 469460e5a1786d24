package dev.dcigen.nr.csi.enhanced;

import dev.dcigen.annotations.After;
import dev.dcigen.annotations.Field;
import dev.dcigen.annotations.Fragment;
import dev.dcigen.annotations.Repeat;

/**
 * Coefficients whose basis vectors each layer chooses, in group 1 (TS 38.212, Tables 6.3.2.1.2-5A,
 * -5E and -5F).
 */
@Fragment
public interface BasisRows extends CoefficientRows {
  /** i1,5: the start of the window of basis vectors. */
  @After("i23")
  @Field(
      width = "ceilLog2(2 * basisVectors(rank))",
      when = "keepsLevel(1) && n3 > 19",
      see = "Tables 6.3.2.1.2-1A/1B/1C/2A")
  int i15();

  /** i1,6,l: the combinatorial index of each layer's basis vectors. */
  @After("i23")
  @Repeat(count = "rank")
  @Field(
      width = "ceilLog2(basisChoices(rank))",
      when = "keepsLevel(1)",
      see = "Tables 6.3.2.1.2-1A/1B/1C/2A")
  int i16(int layer);
}
