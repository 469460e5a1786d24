package dev.dcigen.nr.csi.enhanced;

import dev.dcigen.nr.csi.CsiInterpretation;
import java.util.List;
import java.util.OptionalDouble;

/**
 * A resource that takes part in coherent joint transmission (TS 38.214, 5.2.2.2.8 and 5.2.2.2.9).
 * What was omitted, or has a warning, is empty. Later releases may add methods.
 */
public interface SelectedResource {
  /** Its place in the resource set. */
  int resource();

  /** The beams that its i1,1 and i1,2 choose. */
  List<CsiInterpretation.Beam> beams();

  /** The ports of each polarization that its i1,2 chooses, as 0 to P/2 - 1. */
  List<Integer> ports();

  /**
   * The offset ψ of its basis vectors from those of the first selected resource, in steps of one
   * vector. It is 0 for that resource, and in mode 2.
   */
  OptionalDouble frequencyOffset();
}
