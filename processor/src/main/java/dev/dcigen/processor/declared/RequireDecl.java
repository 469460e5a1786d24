package dev.dcigen.processor.declared;

/** A {@code @Require}. */
public record RequireDecl(Text that, Text otherwise) {}
