/** Finds the messages in a log, and reads each form of dump into the same tree. Not API. */
@NullMarked
package dev.dcigen.rrc.internal.read;

import org.jspecify.annotations.NullMarked;
