/** A reader for each stack's log lines. */
@NullMarked
package dev.dcigen.inspect.internal.log;

import org.jspecify.annotations.NullMarked;
