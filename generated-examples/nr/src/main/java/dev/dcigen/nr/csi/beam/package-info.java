/** Group-based and LTM beam reports, and TDCP (TS 38.214, 5.2.1.4.2 and 5.2.1.4.5). */
@NullMarked
package dev.dcigen.nr.csi.beam;

import org.jspecify.annotations.NullMarked;
