/** Support for generated code. Not for hand-written code. */
@NullMarked
package dev.dcigen.runtime.internal;

import org.jspecify.annotations.NullMarked;
