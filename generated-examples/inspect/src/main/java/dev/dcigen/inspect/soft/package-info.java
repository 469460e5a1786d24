/** From a receiver's soft bits to a DCI: files of LLRs, and blind decoding. */
@NullMarked
package dev.dcigen.inspect.soft;

import org.jspecify.annotations.NullMarked;
