/** How each kind of CSI report finds its tables and meanings. This is not API. */
@NullMarked
package dev.dcigen.nr.csi.internal;

import org.jspecify.annotations.NullMarked;
