/** What the processor writes for its own later use. Not for hand-written code. */
@NullMarked
package dev.dcigen.annotations.internal;

import org.jspecify.annotations.NullMarked;
