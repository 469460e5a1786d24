/** Finds the codec that a format's name, or a payload's size, stands for in a cell. */
@NullMarked
package dev.dcigen.cli.cell;

import org.jspecify.annotations.NullMarked;
