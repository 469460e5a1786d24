package dev.dcigen.processor.check;

import dev.dcigen.processor.declared.Body;
import dev.dcigen.processor.declared.RowDecl;
import dev.dcigen.processor.declared.TableDecl;
import dev.dcigen.processor.derive.RowTree;
import dev.dcigen.processor.model.Expr;
import dev.dcigen.processor.model.RowKind;
import dev.dcigen.processor.model.TableModel;
import dev.dcigen.processor.model.Type;
import dev.dcigen.processor.model.TypeId;
import dev.dcigen.processor.report.Problem;
import java.util.Map;

/** Checks that a table's rows mean inside another table what they mean by themselves. */
final class Embedding {
  private final TableDecl.Embedded embedded;
  private final TableModel model;
  private final ConfigChecker configs;
  private final RowTree rows;

  Embedding(TableDecl.Embedded embedded, TableModel model, ConfigChecker configs) {
    this.embedded = embedded;
    this.model = model;
    this.configs = configs;
    this.rows = new RowTree(embedded.table().body());
  }

  void checkWithin(TableDecl outer, RowTree all) {
    checkShape();
    checkConfig(outer);
    Map<String, Body.DefineDecl> own = rows.defines();
    all.defines()
        .forEach(
            (name, define) -> {
              if (own.containsKey(name) ? !isSame(own.get(name), define) : isRowOrKey(name)) {
                throw define.name().source().fault(Problem.EMBEDDED_NAME, name, model.id());
              }
            });
  }

  /** Whatever needs the ends of a payload, or a second set of variants, cannot move. */
  private void checkShape() {
    refuseIf(!model.variants().isEmpty(), "it has variants");
    refuseIf(model.input() != null, "it reads an input");
    refuseIf(model.size() != null, "it states its size");
    refuseIf(model.positioned(), "it has rows with @At");
    for (RowTree.Node row : rows.rows()) {
      RowDecl.Bits bits = row.bits();
      refuseIf(bits.kind() == RowKind.PADDING, row.name() + " is @Padding");
      refuseIf(bits.truncatable(), row.name() + " is @Truncatable");
    }
    // A definition names rows without the prefix that a group gives them.
    for (Expr.Defined defined : model.definitions()) {
      boolean readsRow =
          defined.parts().stream()
              .anyMatch(part -> part instanceof Expr.FieldValue || part instanceof Expr.HasField);
      refuseIf(embedded.inGroup() && readsRow, "its definition " + defined.name() + " reads a row");
    }
  }

  private void refuseIf(boolean fault, String reason) {
    if (fault) {
      throw embedded.source().fault(Problem.NOT_EMBEDDABLE, model.id(), reason);
    }
  }

  private void checkConfig(TableDecl outer) {
    TypeId needed = embedded.table().config();
    TypeId given = outer.config();
    if (needed != null
        && (given == null
            || !configs.isAssignable(new Type.Group(given), new Type.Group(needed)))) {
      throw embedded.source().fault(Problem.EMBEDDED_CONFIG, model.id(), needed);
    }
  }

  private static boolean isSame(Body.DefineDecl one, Body.DefineDecl other) {
    return one.value().value().equals(other.value().value());
  }

  private boolean isRowOrKey(String name) {
    TypeId config = embedded.table().config();
    return rows.names().contains(name)
        || (config != null
            && (configs.key(config, name).isPresent()
                || configs.formula(config, name).isPresent()));
  }
}
