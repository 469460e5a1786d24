/** Takes the downlink RRC messages out of a capture's frames, and passes over everything else. */
@NullMarked
package dev.dcigen.rrc.internal.capture.carrier;

import org.jspecify.annotations.NullMarked;
