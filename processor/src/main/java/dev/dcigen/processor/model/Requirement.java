package dev.dcigen.processor.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A condition, and its error: {@code texts} with one of {@code values} between each two.
 *
 * @param rangeOf the key whose range it narrows, if any
 */
public record Requirement(
    Expr condition, List<String> texts, List<Expr> values, @Nullable String rangeOf) {}
