/** The first stage, and the only one that inspects elements: annotations in, declarations out. */
@NullMarked
package dev.dcigen.processor.read;

import org.jspecify.annotations.NullMarked;
