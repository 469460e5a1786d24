/** Takes the RRC messages out of a capture's frames, and skips the rest. Not API. */
@NullMarked
package dev.dcigen.rrc.internal.capture.carrier;

import org.jspecify.annotations.NullMarked;
