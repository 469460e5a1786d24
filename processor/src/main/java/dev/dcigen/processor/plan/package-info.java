/** The third stage: settles widths and offsets, as far as they are known at build time. */
@NullMarked
package dev.dcigen.processor.plan;

import org.jspecify.annotations.NullMarked;
