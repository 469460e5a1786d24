package dev.dcigen.nr.csi.multitrp;

import dev.dcigen.nr.csi.CsiInterpretation.Beam;
import dev.dcigen.nr.csi.CsiInterpretation.SubbandCqi;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * What a report says of one CSI-RS resource: one of a pair, that of a single-TRP report, or that of
 * a sub-report (TS 38.214, 5.2.1.4.2). Everything counts from 0. Only the library implements it.
 */
public interface ResourceMeaning {
  /** The group of its fields, such as {@code trp1}. Empty for the single resource of mode 2. */
  String name();

  /**
   * Its place in the resource set, or in a sub-report's own list. Empty where the CRI names none,
   * or where only the key {@code pairedResources} could tell.
   */
  OptionalInt resource();

  /** Its resource group. Empty for a sub-report, and where the CRI names no resource. */
  Optional<ResourceGroup> resourceGroup();

  /** Its number of layers. */
  int rank();

  /** The CQI of each subband (5.2.2.1). A pair has them once, for both resources, and not here. */
  List<SubbandCqi> subbandCqi();

  /**
   * The beams of its precoder, in the order of l, l', l'' and l''' (5.2.2.2.1 and 5.2.2.2.2). Empty
   * with fewer than 4 ports, without a PMI, and where each subband has its own.
   */
  List<Beam> beams();

  /** The same for each subband that was sent, where its i2 chooses them, as in codebook mode 2. */
  Map<Integer, List<Beam>> subbandBeams();
}
