/** The field tables of the sidelink control information (TS 38.212, 8.3.1 and 8.4.1). */
@NullMarked
package dev.dcigen.nr.sci;

import org.jspecify.annotations.NullMarked;
