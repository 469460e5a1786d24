/** What a format is chosen from: RNTI types, and tables in their search spaces. */
@NullMarked
package dev.dcigen.inspect.internal.choice;

import org.jspecify.annotations.NullMarked;
