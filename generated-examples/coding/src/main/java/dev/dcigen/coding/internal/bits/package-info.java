/** Bits in {@code long}s, with the first at the top of word 0 and zeros after the last. */
@NullMarked
package dev.dcigen.coding.internal.bits;

import org.jspecify.annotations.NullMarked;
