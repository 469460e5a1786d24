package dev.dcigen.processor.declared;

import org.jspecify.annotations.Nullable;

/** A {@code @Require}. */
public record RequireDecl(Text that, Text otherwise, @Nullable Text rangeOf) {}
