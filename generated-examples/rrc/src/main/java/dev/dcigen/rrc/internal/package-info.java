/** The plain tree that every form of dump is read into, and the cleaning of text. Not API. */
@NullMarked
package dev.dcigen.rrc.internal;

import org.jspecify.annotations.NullMarked;
