/** The text of an expression as a tree, before names and types are known. */
@NullMarked
package dev.dcigen.processor.syntax;

import org.jspecify.annotations.NullMarked;
