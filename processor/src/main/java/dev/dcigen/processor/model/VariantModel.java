package dev.dcigen.processor.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The rows that follow the common ones where a field has a value.
 *
 * @param value -1 for all ones, and null for the variant that takes all other values
 */
public record VariantModel(
    String name,
    TypeId type,
    @Nullable Long value,
    @Nullable Expr when,
    List<Step> steps,
    String doc) {}
