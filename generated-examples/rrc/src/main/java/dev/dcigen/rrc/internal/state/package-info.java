/** Applies messages one over the other, as a UE does (TS 38.331, 5.3.5 and 6.1.2). Not API. */
@NullMarked
package dev.dcigen.rrc.internal.state;

import org.jspecify.annotations.NullMarked;
