package dev.dcigen.nr.csi;

import dev.dcigen.annotations.Field;
import dev.dcigen.annotations.Fragment;
import dev.dcigen.runtime.BitString;

/**
 * The information fields X2 of Type II (TS 38.212, Tables 6.3.2.1.2-1 and -2). Each holds several
 * coefficients, whose widths follow from the wideband amplitudes; {@link CsiInterpretation} splits
 * them.
 */
@Fragment
public interface TypeIIPhases {
  /** i2,1,1: the first layer's phases. */
  @Field(width = "phaseBits(m1)")
  BitString i211();

  /** i2,1,2: the second layer's phases. */
  @Field(width = "phaseBits(m2)", when = "rank == 2")
  BitString i212();

  /** i2,2,1: the first layer's subband amplitudes. */
  @Field(width = "amplitudeBits(m1)")
  BitString i221();

  /** i2,2,2: the second layer's subband amplitudes. */
  @Field(width = "amplitudeBits(m2)", when = "rank == 2")
  BitString i222();
}
