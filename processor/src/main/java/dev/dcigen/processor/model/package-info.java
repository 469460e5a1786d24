/** Tables and configurations after checking: every name is resolved and every type is right. */
@NullMarked
package dev.dcigen.processor.model;

import org.jspecify.annotations.NullMarked;
