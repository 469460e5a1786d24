/** The annotation processor. */
@NullMarked
package dev.dcigen.processor;

import org.jspecify.annotations.NullMarked;
