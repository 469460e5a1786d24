/** The parts of decoding soft bits that know no search. */
@NullMarked
package dev.dcigen.inspect.internal.receive;

import org.jspecify.annotations.NullMarked;
