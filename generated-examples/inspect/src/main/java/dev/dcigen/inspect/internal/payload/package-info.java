/** Payloads as logs spell them: bits, hex or decimal, in each bit order. */
@NullMarked
package dev.dcigen.inspect.internal.payload;

import org.jspecify.annotations.NullMarked;
