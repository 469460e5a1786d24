package dev.dcigen.processor.declared;

import dev.dcigen.processor.model.Names;
import dev.dcigen.processor.model.TypeId;
import dev.dcigen.processor.report.Source;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What one interface declares of a table or a group, and what it extends. */
public record Body(
    TypeId id,
    Kind kind,
    List<Body> parents,
    List<RowDecl> rows,
    List<VariantDecl> variants,
    List<Text> drops,
    List<Text> sendOrder,
    List<DefineDecl> defines,
    List<RequireDecl> requires,
    Source source) {

  /** What the interface is annotated as. */
  public enum Kind {
    TABLE,
    FRAGMENT,
    VARIANT
  }

  /** A {@code @Define}. */
  public record DefineDecl(TypeId owner, Text name, Text value) {}

  /** A {@code @Variant}. The field is null for the one that takes all other values. */
  public record VariantDecl(
      Body body, @Nullable Text field, long value, @Nullable Text when, String doc) {
    /** The name in generated methods and in JSON. */
    public String name() {
      return Names.uncapital(body.id().simpleName());
    }
  }

  /** What this interface extends, directly or not, and then the interface itself. */
  public Stream<Body> lineage() {
    return Stream.concat(parents.stream().flatMap(Body::lineage), Stream.of(this));
  }

  /** Whether this is that interface, or has its rows as a parent's, a group's or a variant's. */
  public boolean includes(TypeId other) {
    Stream<Body> groups =
        rows.stream()
            .map(RowDecl::content)
            .filter(RowDecl.Group.class::isInstance)
            .map(group -> ((RowDecl.Group) group).body());
    return id.equals(other)
        || parents.stream().anyMatch(parent -> parent.includes(other))
        || variants.stream().anyMatch(variant -> variant.body().includes(other))
        || groups.anyMatch(group -> group.includes(other));
  }
}
