/**
 * The DCI formats of TS 38.212, clause 7.3.1, each with its rows in the clause's order and words.
 * {@link dev.dcigen.nr.NrCell} gives their codecs with size alignment applied.
 */
@NullMarked
package dev.dcigen.nr.dci;

import org.jspecify.annotations.NullMarked;
