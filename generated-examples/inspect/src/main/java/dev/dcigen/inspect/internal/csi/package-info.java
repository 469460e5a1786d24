/** The values that a CSI part 1 can have, and what follows them. */
@NullMarked
package dev.dcigen.inspect.internal.csi;

import org.jspecify.annotations.NullMarked;
