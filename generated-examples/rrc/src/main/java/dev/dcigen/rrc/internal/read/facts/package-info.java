/** The few facts of TS 38.331 that readers need, where a form leaves out a name. */
@NullMarked
package dev.dcigen.rrc.internal.read.facts;

import org.jspecify.annotations.NullMarked;
