/** From vendors' jars and configuration files to an inspector. */
@NullMarked
package dev.dcigen.cli.cell;

import org.jspecify.annotations.NullMarked;
