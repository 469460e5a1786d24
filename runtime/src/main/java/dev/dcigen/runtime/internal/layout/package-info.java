/**
 * The layout engine: cases, positions, padding and truncation. Bound codecs run it when they are
 * bound, and the processor runs it for pins. Not API.
 */
@NullMarked
package dev.dcigen.runtime.internal.layout;

import org.jspecify.annotations.NullMarked;
