/** Reads what is still encoded: captures, raw UPER and containers left as hex. Not API. */
@NullMarked
package dev.dcigen.rrc.internal.capture;

import org.jspecify.annotations.NullMarked;
