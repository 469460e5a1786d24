package dev.dcigen.processor.check;

import dev.dcigen.processor.declared.Body;
import dev.dcigen.processor.declared.Text;
import dev.dcigen.processor.derive.RowTree;
import dev.dcigen.processor.model.Expr;
import dev.dcigen.processor.model.Range;
import dev.dcigen.processor.model.RowKind;
import dev.dcigen.processor.model.Step;
import dev.dcigen.processor.model.Type;
import dev.dcigen.processor.model.VariantModel;
import dev.dcigen.processor.report.Problem;
import dev.dcigen.processor.report.Source;
import dev.dcigen.processor.report.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A table's variants, checked so that every payload is of exactly one. */
final class Variants {
  private static final long ALL_ONES = -1;

  final List<VariantModel> models;
  final String field;

  Variants(RowTree tree, TableExpressions expressions, StepBuilder builder) {
    List<Body.VariantDecl> declarations = tree.variants();
    if (declarations.isEmpty()) {
      models = List.of();
      field = "";
      return;
    }
    Body.VariantDecl first =
        declarations.stream()
            .filter(variant -> variant.field() != null)
            .findFirst()
            .orElseThrow(
                () ->
                    declarations
                        .get(0)
                        .body()
                        .source()
                        .fault(Problem.VARIANT_ALONE, declarations.get(0).name()));
    Text fieldText = Objects.requireNonNull(first.field());
    field = fieldText.value();
    RowTree.Node row =
        tree.named(field).stream()
            .filter(node -> node.variant().equals(RowTree.COMMON))
            .findFirst()
            .orElseThrow(
                () ->
                    fieldText
                        .source()
                        .fault(
                            Problem.UNKNOWN_ROW,
                            field + " before the variants",
                            Spelling.suggest(
                                field,
                                tree.rows().stream()
                                    .filter(node -> node.variant().equals(RowTree.COMMON))
                                    .map(RowTree.Node::name)
                                    .toList())));
    expressions.checkPositionIsKnown(row, fieldText.source());
    if (row.bits().type() == Type.Simple.BITS || row.bits().kind() == RowKind.CONSTANT) {
      throw fieldText
          .source()
          .fault(
              Problem.READS_UNFIT_ROW,
              field,
              "it is a BitString or a constant; make it an int field");
    }
    Range widths = Objects.requireNonNull(builder.rows.get(row.position())).widths();

    List<VariantModel> checked = new ArrayList<>();
    for (Body.VariantDecl variant : declarations) {
      Source source = variant.body().source();
      if (variant.field() != null && !variant.field().value().equals(field)) {
        throw variant
            .field()
            .source()
            .fault(
                Problem.VARIANT_FIELDS,
                variant.name(),
                variant.field().value(),
                first.name(),
                field);
      }
      Long value = variant.field() == null ? null : variant.value();
      if (value != null && value != ALL_ONES && widths.max() < 64 && value >>> widths.max() != 0) {
        throw source.fault(Problem.VARIANT_VALUE, field, widths.max(), value);
      }
      for (VariantModel other : checked) {
        if (Objects.equals(value, other.value())
            || isAllOnes(value, other.value(), widths)
            || isAllOnes(other.value(), value, widths)) {
          throw source.fault(
              Problem.VARIANTS_OVERLAP, other.name(), variant.name(), matched(field, value));
        }
      }
      TableExpressions.Site start = TableExpressions.Site.beforeFields("variant " + variant.name());
      Expr when =
          variant.when() == null
              ? null
              : expressions.check(variant.when(), Type.Simple.BOOLEAN, start);
      List<Step> steps =
          new ArrayList<>(builder.checks(tree.requires(variant.name()), start, Folding.TRUE));
      steps.addAll(builder.steps(tree.section(variant.name())));
      checked.add(
          new VariantModel(
              variant.name(), variant.body().id(), value, when, List.copyOf(steps), variant.doc()));
    }
    if (checked.stream().allMatch(variant -> variant.value() != null)) {
      throw first.body().source().fault(Problem.VARIANT_DEFAULT, field);
    }
    models = List.copyOf(checked);
  }

  private static String matched(String field, @Nullable Long value) {
    if (value == null) {
      return "all remaining values";
    }
    return field + " = " + (value == ALL_ONES ? "all ones" : value);
  }

  /** Whether {@code marker} is all ones, and {@code value} is too at one of the field's widths. */
  private static boolean isAllOnes(@Nullable Long marker, @Nullable Long value, Range widths) {
    return marker != null
        && marker == ALL_ONES
        && value != null
        && value > 0
        && (value & (value + 1)) == 0
        && Long.bitCount(value) >= widths.min();
  }
}
