/** The polar decoders. */
@NullMarked
package dev.dcigen.coding.internal.decode;

import org.jspecify.annotations.NullMarked;
