/** Seeded simulations of channel coding in white noise. */
@NullMarked
package dev.dcigen.benchmarks.simulation;

import org.jspecify.annotations.NullMarked;
