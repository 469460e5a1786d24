package dev.dcigen.processor.model;

import java.util.List;

/** A named expression of a configuration. In its body, {@link Expr.Root} is that configuration. */
public record Formula(
    String name, List<Expr.Variable> parameters, Type type, Expr body, String text, String doc) {}
