/** Turns a CSI report configuration into the keys of a report, with one mapper for each family. */
@NullMarked
package dev.dcigen.rrc.internal.map.csi;

import org.jspecify.annotations.NullMarked;
