/** The {@code dci} command: one class for each subcommand, and the options that they share. */
@NullMarked
package dev.dcigen.cli;

import org.jspecify.annotations.NullMarked;
