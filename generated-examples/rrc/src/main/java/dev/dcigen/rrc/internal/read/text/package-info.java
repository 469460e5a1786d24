/**
 * What the readers of all forms share: the lines of a log, and what they say around a message. Not
 * API.
 */
@NullMarked
package dev.dcigen.rrc.internal.read.text;

import org.jspecify.annotations.NullMarked;
