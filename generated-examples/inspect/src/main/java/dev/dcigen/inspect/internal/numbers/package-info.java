/** Arrays of numbers as MATLAB, Octave and NumPy write them. */
@NullMarked
package dev.dcigen.inspect.internal.numbers;

import org.jspecify.annotations.NullMarked;
