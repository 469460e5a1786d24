/** Turns what a UE holds into the keys of a cell and of its CSI reports. Not API. */
@NullMarked
package dev.dcigen.rrc.internal.map;

import org.jspecify.annotations.NullMarked;
