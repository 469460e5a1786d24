/**
 * DCI size alignment (TS 38.212, 7.3.1.0). It knows a format only by its role and its number of
 * information bits, so a vendor's variant takes part like a standard format.
 */
@NullMarked
package dev.dcigen.runtime.align;

import org.jspecify.annotations.NullMarked;
