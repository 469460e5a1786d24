/** Options and output that {@code dci pdcch} and {@code dci uci} share. */
@NullMarked
package dev.dcigen.cli.coding;

import org.jspecify.annotations.NullMarked;
