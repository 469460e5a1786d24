/** The reports that a csi command is about, and its results. */
@NullMarked
package dev.dcigen.cli.csi;

import org.jspecify.annotations.NullMarked;
