/** From what a log shows to a decoded message: what {@code dci} does, for programs. */
@NullMarked
package dev.dcigen.inspect;

import org.jspecify.annotations.NullMarked;
