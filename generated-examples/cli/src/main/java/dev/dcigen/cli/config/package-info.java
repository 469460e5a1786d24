/** Configuration files, RRC dumps and single keys, laid over one another. */
@NullMarked
package dev.dcigen.cli.config;

import org.jspecify.annotations.NullMarked;
