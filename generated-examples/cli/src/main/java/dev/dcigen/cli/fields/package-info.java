/** Fields and layouts, from arguments and as text, for DCI and CSI alike. */
@NullMarked
package dev.dcigen.cli.fields;

import org.jspecify.annotations.NullMarked;
