/**
 * The control formats of TS 38.212, Release 18. Start at {@link dev.dcigen.nr.NrCell}, which gives
 * each format's codec for one cell.
 */
@NullMarked
package dev.dcigen.nr;

import org.jspecify.annotations.NullMarked;
