package dev.dcigen.nr.csi.enhanced;

import dev.dcigen.nr.csi.CsiInterpretation;
import java.util.OptionalInt;

/**
 * A non-zero coefficient of enhanced Type II, with the indices that only the codebooks of Release
 * 18 have (TS 38.214, 5.2.2.2.8 to 5.2.2.2.10). Later releases may add methods.
 */
public interface PlacedCoefficient {
  /** What every codebook has. For CJT, the beam counts within the {@link #resource}. */
  CsiInterpretation.EnhancedCoefficient coefficient();

  /** For CJT, the place in the resource set of the {@link SelectedResource} that it belongs to. */
  OptionalInt resource();

  /**
   * Where N4 is above 1, the vector n4: one of the layer's {@link
   * CsiInterpretation#dopplerVectors}.
   */
  OptionalInt dopplerVector();
}
