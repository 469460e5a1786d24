package dev.dcigen.processor.check;

import dev.dcigen.processor.model.Expr;
import dev.dcigen.processor.report.Source;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The names that an expression sees beside the configuration's. */
interface Scope {
  /** What a dotted name stands for, or null where it is left to the configuration. */
  @Nullable Expr value(String path, Source source);

  /** The test of whether a field is present, or null where the name is not a field. */
  default @Nullable Expr presence(String path, Source source) {
    return null;
  }

  /** The names, for suggestions. */
  Collection<String> names();

  /** What else may help with a name that is not known, as the end of a message. */
  default String advice(String name) {
    return "";
  }

  /** Only these variables. */
  static Scope of(List<Expr.Variable> variables) {
    return new Scope() {
      @Override
      public @Nullable Expr value(String path, Source source) {
        return variables.stream()
            .filter(variable -> variable.name().equals(path))
            .findFirst()
            .orElse(null);
      }

      @Override
      public Collection<String> names() {
        return variables.stream().map(Expr.Variable::name).toList();
      }
    };
  }
}
