/** Vectors and property tests across modules. All of it is in the test sources. */
@NullMarked
package dev.dcigen.conformance;

import org.jspecify.annotations.NullMarked;
