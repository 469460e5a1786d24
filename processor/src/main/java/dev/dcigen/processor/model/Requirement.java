package dev.dcigen.processor.model;

import java.util.List;

/** A condition, and its error: {@code texts} with one of {@code values} between each two. */
public record Requirement(Expr condition, List<String> texts, List<Expr> values) {}
