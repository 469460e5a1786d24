package dev.dcigen.processor.read;

import dev.dcigen.processor.model.Names;
import dev.dcigen.processor.model.TypeId;
import dev.dcigen.processor.report.Source;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What one interface declares of a table or a group, and what it extends. */
public record Body(
    TypeId id,
    List<Body> parents,
    List<RowDecl> rows,
    List<VariantDecl> variants,
    List<Text> drops,
    List<DefineDecl> defines,
    List<RequireDecl> requires,
    Source source) {

  /** A {@code @Define}. */
  public record DefineDecl(Text name, Text value) {}

  /** A {@code @Variant}. The field is null for the one that takes all other values. */
  public record VariantDecl(
      Body body, @Nullable Text field, long value, @Nullable Text when, String doc) {
    /** The name in generated methods and in JSON. */
    public String name() {
      return Names.uncapital(body.id().simpleName());
    }
  }
}
