/** The rows of the specification's long tables, as text. Not part of the API. */
@NullMarked
package dev.dcigen.nr.meaning.internal.rows;

import org.jspecify.annotations.NullMarked;
