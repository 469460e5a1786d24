/** What the processor says about a faulty table, and where it says it. */
@NullMarked
package dev.dcigen.processor.report;

import org.jspecify.annotations.NullMarked;
