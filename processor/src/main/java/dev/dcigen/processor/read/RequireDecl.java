package dev.dcigen.processor.read;

/** A {@code @Require}. */
public record RequireDecl(Text that, Text otherwise) {}
