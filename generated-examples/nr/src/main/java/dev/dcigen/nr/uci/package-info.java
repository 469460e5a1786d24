/**
 * UCI on PUSCH: which bits are encoded together (TS 38.212, 6.3.2.1), and how many coded symbols
 * they get (6.3.2.4). Start at {@link dev.dcigen.nr.uci.UciOnPusch}. {@link
 * dev.dcigen.nr.uci.CgUci} is the field table of CG-UCI.
 */
@NullMarked
package dev.dcigen.nr.uci;

import org.jspecify.annotations.NullMarked;
