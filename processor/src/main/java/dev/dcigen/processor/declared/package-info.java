/** What the user wrote, as records: all that later stages need of the compiler's elements. */
@NullMarked
package dev.dcigen.processor.declared;

import org.jspecify.annotations.NullMarked;
