/**
 * Channel coding of DCI and UCI (TS 38.212). Start with {@link dev.dcigen.coding.PdcchCode} or
 * {@link dev.dcigen.coding.UciCode}.
 *
 * <p>A soft bit is a log-likelihood ratio (LLR): positive for a 0, negative for a 1, and 0 if
 * nothing is known. Its scale does not matter. Bits in a {@code byte[]} are packed, with the first
 * at the top of the byte at the offset.
 */
@NullMarked
package dev.dcigen.coding;

import org.jspecify.annotations.NullMarked;
