/**
 * Holds generated classes against what they inherit, from the user's interfaces and from the
 * runtime. It reads what the emitters made, so it needs no list of their names.
 */
@NullMarked
package dev.dcigen.processor.hygiene;

import org.jspecify.annotations.NullMarked;
