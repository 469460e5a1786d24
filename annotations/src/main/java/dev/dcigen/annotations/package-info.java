/**
 * The table language: a field table is an interface with one annotated method for each row, in the
 * order in which the rows are sent.
 *
 * <p>Attributes that take an <i>expression</i> read like Java. They may name configuration keys and
 * formulas, {@link dev.dcigen.annotations.Define definitions} and earlier fields.
 */
@NullMarked
package dev.dcigen.annotations;

import org.jspecify.annotations.NullMarked;
