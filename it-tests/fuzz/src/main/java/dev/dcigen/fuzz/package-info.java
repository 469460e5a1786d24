/** Jazzer targets. Each takes text, and lets through every failure but our own clear error. */
@NullMarked
package dev.dcigen.fuzz;

import org.jspecify.annotations.NullMarked;
