package dev.dcigen.processor.emit;

import static javax.lang.model.element.Modifier.PRIVATE;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.dcigen.processor.model.Expr;
import dev.dcigen.processor.model.Names;
import dev.dcigen.processor.model.RowKind;
import dev.dcigen.processor.model.RowModel;
import dev.dcigen.processor.model.TableModel;
import dev.dcigen.processor.plan.Packing;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Writes the writer of a bound codec whose payload lives in {@code long}s. */
final class BoundWriter extends BoundPacked {
  BoundWriter(
      TableModel table, BoundPlan plan, Accessors accessors, Implementation implementation) {
    super(table, plan, accessors, implementation);
  }

  TypeSpec emit() {
    TypeSpec.Builder type =
        implementation.packedWriter("BoundWriter", CodeBlock.of("size"), this::widestMask);
    withPlans(type, findWidestMasks(type));
    MethodSpec.Builder pack = Code.method("pack", TypeName.VOID, PRIVATE);
    if (hasChoices) {
      type.addMethod(implementation.selector(this::canBePresent));
      pack.addCode(
          whereVariantChanged(
              "this." + Code.variable(Names.camel(table.variantField())),
              choose(CodeBlock.of("int layoutIndex = followChoices()"))));
    }
    List<MethodSpec> helpers = new ArrayList<>();
    packing
        .segments()
        .forEach(
            (variant, segments) -> {
              if (!variant.isEmpty()) {
                pack.beginControlFlow("if (plan.$L)", BoundPlan.isVariant(variant));
                helpers.add(refuseOthers(variant, segments));
                pack.addStatement("$N()", helpers.get(helpers.size() - 1));
              }
              for (Packing.Segment segment : segments) {
                String name =
                    Names.camel(
                        (variant.isEmpty() ? "" : variant + ".") + "segment" + segment.index());
                CodeBlock bits =
                    Implementation.union(
                        terms(segment),
                        name,
                        List.of(ParameterSpec.builder(plan, "plan").build()),
                        helpers);
                pack.addStatement(
                    segment.index() == 0
                        ? CodeBlock.of("start($L)", bits)
                        : CodeBlock.of("add($L, plan.segment$L)", bits, segment.index()));
              }
              if (!variant.isEmpty()) {
                pack.endControlFlow();
              }
            });
    return type.addMethod(pack.build()).addMethods(helpers).build();
  }

  private String widestMask(RowModel row) {
    List<Packing.Placement> all = placementsOf(row);
    return all.stream().allMatch(Packing.Placement::isFixed)
        ? Code.mask(
            all.stream().mapToInt(Packing.Placement::width).max().orElse(0), Accessors.isLong(row))
        : "widestMaskOf" + Names.capital(row.accessor());
  }

  /**
   * Adds a field for each widest mask that is not a literal, and returns the code that sets them.
   */
  private CodeBlock findWidestMasks(TypeSpec.Builder writer) {
    CodeBlock.Builder code = CodeBlock.builder();
    for (RowModel row : accessors.settable()) {
      if (!placementsOf(row).stream().allMatch(Packing.Placement::isFixed)) {
        writer.addField(long.class, widestMask(row), PRIVATE);
        for (Packing.Placement placement : placementsOf(row)) {
          code.addStatement(
              "$L |= $L",
              widestMask(row),
              placement.isFixed()
                  ? Code.mask(placement.width(), Accessors.isLong(row))
                  : "each." + BoundPlan.field(placement.row(), "Mask"));
        }
      }
    }
    return code.isEmpty()
        ? code.build()
        : CodeBlock.builder()
            .beginControlFlow("for ($T each : codec.plans)", plan)
            .add(code.build())
            .endControlFlow()
            .build();
  }

  /** Whether the layout at hand may give a row fewer bits than its setter allowed. */
  private boolean mayBeNarrower(RowModel row) {
    return row.truncatable()
        || accessors.namesakes(row).size() > 1
        || row.width().parts().stream()
            .anyMatch(part -> part instanceof Expr.FieldValue || part instanceof Expr.HasField);
  }

  private MethodSpec refuseOthers(String variant, List<Packing.Segment> segments) {
    Set<String> own =
        segments.stream()
            .flatMap(segment -> segment.rows().stream())
            .map(placement -> placement.row().name())
            .collect(Collectors.toSet());
    MethodSpec.Builder method =
        Code.method("refuseRowsOutside" + Names.capital(variant), TypeName.VOID, PRIVATE);
    accessors.settable().stream()
        .filter(row -> canBePresent(row) && !own.contains(row.name()))
        .forEach(row -> method.addStatement(implementation.fit(row, "0")));
    return method.build();
  }

  /** One term for each row of variable width, and one for each run of fixed rows after it. */
  private List<CodeBlock> terms(Packing.Segment segment) {
    List<CodeBlock> terms = new ArrayList<>();
    List<Packing.Placement> rows = segment.rows();
    for (int start = 0, end = 1; start < rows.size(); start = end++) {
      Packing.Placement first = rows.get(start);
      if (!first.isFixed()) {
        terms.add(
            CodeBlock.of(
                "$L * plan.$L",
                value(first.row(), "plan." + BoundPlan.field(first.row(), "Mask")),
                BoundPlan.field(first.row(), "Unit")));
        continue;
      }
      while (end < rows.size() && rows.get(end).isFixed()) {
        end++;
      }
      List<CodeBlock> run =
          rows.subList(start, end).stream()
              .map(
                  p ->
                      Code.shifted(
                          value(p.row(), Code.mask(p.width(), Accessors.isLong(p.row()))),
                          p.distance() + p.width() - 64))
              .toList();
      if (first.anchor() == null) {
        terms.addAll(run);
      } else {
        terms.add(
            CodeBlock.of(
                "($L) >>> plan.$L",
                CodeBlock.join(run, "\n    | "),
                BoundPlan.field(first.row(), "Offset")));
      }
    }
    return terms;
  }

  private CodeBlock value(RowModel row, String mask) {
    if (row.kind() != RowKind.CONSTANT) {
      return mayBeNarrower(row) ? implementation.fit(row, mask) : Implementation.stored(row);
    }
    CodeBlock constant = CodeBlock.of("$LL /* $L */", Long.toString(row.constant()), row.name());
    return row.widths().isFixed() ? constant : CodeBlock.of("($L & $L)", constant, mask);
  }
}
