/** The polar code of one block: its construction, encoding, and rate matching both ways. */
@NullMarked
package dev.dcigen.coding.internal.polar;

import org.jspecify.annotations.NullMarked;
