/** Applies inheritance to a table's declarations, and finds what is lost on the way. */
@NullMarked
package dev.dcigen.processor.derive;

import org.jspecify.annotations.NullMarked;
