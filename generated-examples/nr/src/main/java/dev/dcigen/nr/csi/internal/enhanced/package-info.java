/** Chooses and reads the tables of the seven enhanced Type II codebooks. Not API. */
@NullMarked
package dev.dcigen.nr.csi.internal.enhanced;

import org.jspecify.annotations.NullMarked;
