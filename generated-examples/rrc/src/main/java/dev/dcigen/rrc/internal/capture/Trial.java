package dev.dcigen.rrc.internal.capture;

import dev.dcigen.rrc.internal.Node;
import dev.dcigen.rrc.internal.capture.carrier.PduType;
import dev.dcigen.rrc.internal.read.facts.OpenEnds;
import dev.dcigen.rrc.internal.state.MessageSink;

/**
 * Some bytes, decoded as one type. UPER has no tags and no checksum, so nearly any bytes start like
 * a message of any type. What tells the right one is that it ends where the bytes do.
 */
record Trial(PduType type, Decoded decoded, Fit fit) {
  /** How the message and the bytes end, from the best to the worst. */
  enum Fit {
    /** It needs the last byte. */
    EXACT,
    /** Only zeros follow it. */
    PADDED,
    /** Other bytes follow it. */
    SHORTER,
    /** It does not decode. */
    NONE
  }

  boolean fills() {
    return fit == Fit.EXACT || fit == Fit.PADDED;
  }

  /**
   * Whether it has the parts of a whole cell, with no value out of range. Chance does not do that.
   */
  boolean isWholeCell() {
    boolean dedicated = decoded.has("searchSpacesToAddModList") && decoded.has("pdsch-Config");
    boolean common = decoded.has("pdcch-ConfigCommon") && decoded.has("uplinkConfigCommon");
    return fit != Fit.NONE && !decoded.isOutOfRange() && (dedicated || common);
  }

  /** Whether it ends in an empty extension, which a later release than tshark's may have filled. */
  boolean isOpenEnded() {
    Node extension = decoded.root().find("nonCriticalExtension");
    while (extension.has("nonCriticalExtension")) {
      extension = extension.find("nonCriticalExtension");
    }
    return fit != Fit.NONE && extension.exists() && extension.children().isEmpty();
  }

  /** Whether that is the extension of Release 18, which chance does not reach. It is warned of. */
  boolean goesOnInRelease18() {
    return fit != Fit.NONE && OpenEnds.in(decoded.root()).exists();
  }

  boolean configures() {
    return MessageSink.holdsMessage(decoded.root());
  }

  /** Whether it is no message yet, but one of the choices that are kept for later releases. */
  boolean isPlaceholder() {
    Node message = decoded.root().find("message");
    return message.has("messageClassExtension")
        || decoded.has("criticalExtensionsFuture")
        || message.find("c1").word().startsWith("spare");
  }
}
