package dev.dcigen.rrc.internal.capture.carrier;

import dev.dcigen.rrc.internal.state.Origin;

/** What the frames of a capture turn out to hold, in their order. */
public interface Findings {
  /** An encoded message, or an envelope that may have some. */
  void message(PduType type, byte[] bytes, Origin origin);

  /** A frame without such a message, by the name of what it has instead. */
  void other(String traffic);

  /** Something that may have been a message. */
  void lost(Loss loss, int frame);
}
