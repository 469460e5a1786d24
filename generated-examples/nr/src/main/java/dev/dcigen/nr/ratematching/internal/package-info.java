/** Helpers of the rate matching and UCI packages. Not API. */
@NullMarked
package dev.dcigen.nr.ratematching.internal;

import org.jspecify.annotations.NullMarked;
