/**
 * What the codepoints of a DCI stand for (TS 38.212, 38.213 and 38.214), in both directions.
 *
 * <p>{@link dev.dcigen.nr.meaning.Interpretation} reads a whole decoded message. {@link
 * dev.dcigen.nr.meaning.PuschMeanings} and {@link dev.dcigen.nr.meaning.PdschMeanings} give the
 * table of each field, which a scheduler asks for the codepoint of a meaning.
 */
@NullMarked
package dev.dcigen.nr.meaning;

import org.jspecify.annotations.NullMarked;
