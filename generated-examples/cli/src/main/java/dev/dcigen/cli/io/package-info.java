/** Standard streams, JSON, JSON Lines and text tables. It knows nothing about formats. */
@NullMarked
package dev.dcigen.cli.io;

import org.jspecify.annotations.NullMarked;
