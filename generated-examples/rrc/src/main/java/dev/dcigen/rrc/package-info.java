/**
 * Reads RRC messages (TS 38.331), as logs and protocol analysers print them, into the configuration
 * of a cell. Start at {@link dev.dcigen.rrc.RrcDumps}.
 */
@NullMarked
package dev.dcigen.rrc;

import org.jspecify.annotations.NullMarked;
