package dev.dcigen.nr.csi.beam;

import java.util.OptionalDouble;

/** What a TDCP report says of the channel at one configured delay (TS 38.214, 5.2.1.4.5). */
public interface Correlation {
  /** The normalized amplitude: 1 less the value in Table 5.2.1.4.5-1. */
  double amplitude();

  /** The phase, from 0 to below 360. Empty without phaseReporting, and with one delay. */
  OptionalDouble degrees();
}
