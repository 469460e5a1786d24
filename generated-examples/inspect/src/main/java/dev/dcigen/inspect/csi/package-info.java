/** The layouts, sizes and order of CSI reports, which need no payload. */
@NullMarked
package dev.dcigen.inspect.csi;

import org.jspecify.annotations.NullMarked;
