/** The enhanced Type II codebooks of Releases 17 and 18 (TS 38.214, 5.2.2.2.7 to 5.2.2.2.11). */
@NullMarked
package dev.dcigen.nr.csi.enhanced;

import org.jspecify.annotations.NullMarked;
