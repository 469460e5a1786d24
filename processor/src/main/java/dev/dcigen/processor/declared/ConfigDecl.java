package dev.dcigen.processor.declared;

import dev.dcigen.processor.model.Expr;
import dev.dcigen.processor.model.Key;
import dev.dcigen.processor.model.Type;
import dev.dcigen.processor.model.TypeId;
import dev.dcigen.processor.report.Source;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A configuration interface or fragment, with all that it inherits.
 *
 * @param base the first configuration that it extends
 * @param supertypes with the interface itself
 */
public record ConfigDecl(
    TypeId id,
    boolean isPublic,
    boolean isFragment,
    @Nullable TypeId base,
    Set<TypeId> supertypes,
    List<KeyDecl> keys,
    List<FormulaDecl> formulas,
    List<RequireDecl> requires) {

  /** A key, and the attributes of its {@code @Key} that are written out. */
  public record KeyDecl(Key key, Map<String, Source> attributes, Source source) {}

  /** A {@code @Formula}. */
  public record FormulaDecl(
      String name,
      List<Expr.Variable> parameters,
      Type type,
      Text body,
      String doc,
      Source source) {}
}
