/** Multi-TRP reports and sub-reports of Type I (TS 38.214, 5.2.1.4.2). */
@NullMarked
package dev.dcigen.nr.csi.multitrp;

import org.jspecify.annotations.NullMarked;
