/**
 * CSI reports (TS 38.212, 6.3.1.1.2 and 6.3.2.1.2). Start at {@link dev.dcigen.nr.csi.CsiReport},
 * which picks the field tables for a {@link dev.dcigen.nr.csi.CsiConfig}.
 */
@NullMarked
package dev.dcigen.nr.csi;

import org.jspecify.annotations.NullMarked;
