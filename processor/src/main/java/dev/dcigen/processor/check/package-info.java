/** The second stage: resolves names, checks types and value ranges, and flattens derived tables. */
@NullMarked
package dev.dcigen.processor.check;

import org.jspecify.annotations.NullMarked;
