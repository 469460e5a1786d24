package dev.dcigen.processor.emit;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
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
import dev.dcigen.processor.model.Type;
import dev.dcigen.processor.model.VariantModel;
import dev.dcigen.processor.plan.Packing;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** Writes the reader and writer of a bound codec whose payload lives in {@code long}s. */
final class BoundPacked {
  private final TableModel table;
  private final Packing packing;
  private final Map<Integer, Packing.Placement> placements;
  private final Accessors accessors;
  private final Implementation implementation;
  private final ClassName codec;
  private final ClassName plan;
  private final boolean hasChoices;

  BoundPacked(
      TableModel table, BoundPlan plan, Accessors accessors, Implementation implementation) {
    this.table = table;
    this.packing = plan.packing();
    this.placements = packing.placements();
    this.accessors = accessors;
    this.implementation = implementation;
    this.codec = Classes.boundCodec(table);
    this.plan = codec.nestedClass("Plan");
    this.hasChoices = !table.selectors().isEmpty() || !table.variants().isEmpty();
  }

  private TypeSpec.Builder withPlans(TypeSpec.Builder type, CodeBlock setup) {
    MethodSpec.Builder constructor =
        Implementation.constructor(codec).addCode(setup).addStatement("size = codec.size()");
    type.addField(int.class, "size", PRIVATE, FINAL);
    if (hasChoices) {
      type.addField(ArrayTypeName.of(plan), "plans", PRIVATE, FINAL);
      constructor.addStatement("plans = codec.plans");
    }
    if (choosesByMark()) {
      for (VariantModel variant : accessors.markedVariants()) {
        type.addField(int.class, mark(variant), PRIVATE, FINAL);
        constructor.addStatement("$L = (int) codec.markIfAny($S)", mark(variant), variant.name());
      }
    }
    return type.addField(plan, "plan", PRIVATE)
        .addMethod(constructor.addStatement("plan = codec.plans[0]").build());
  }

  private static String mark(VariantModel variant) {
    return "markOfVariant" + Names.capital(variant.name());
  }

  /** Whether only the variant decides the layout, so that a comparison shows when it changes. */
  private boolean choosesByMark() {
    return table.selectors().isEmpty()
        && !table.variants().isEmpty()
        && table.row(table.variantField()).type() == Type.Simple.INT
        && canBePresent(table.row(table.variantField()))
        // A reader loads the later segments only once it has the plan.
        && Objects.requireNonNull(placements.get(table.row(table.variantField()).index())).segment()
            == 0;
  }

  /** Runs {@code choose} unless the variant's field shows that the plan still holds. */
  private CodeBlock whereVariantChanged(String field, CodeBlock choose) {
    if (!choosesByMark()) {
      return choose;
    }
    CodeBlock changed =
        accessors.markedVariants().stream()
            .map(
                variant ->
                    CodeBlock.of(
                        "plan.$1L ? $2L != $3L : $2L == $3L",
                        BoundPlan.isVariant(variant.name()),
                        field,
                        mark(variant)))
            .map(test -> accessors.markedVariants().size() > 1 ? CodeBlock.of("($L)", test) : test)
            .collect(CodeBlock.joining("$W|| "));
    return CodeBlock.builder()
        .beginControlFlow("if ($L)", changed)
        .add(choose)
        .endControlFlow()
        .build();
  }

  TypeSpec reader() {
    TypeSpec.Builder type =
        withPlans(
            implementation.reader("BoundReader", CodeBlock.of("size"), accept()), CodeBlock.of(""));
    for (int index = 1; index < packing.segmentCount(); index++) {
      type.addField(long.class, "segment" + index, PRIVATE);
    }
    for (RowModel row : accessors.numbers()) {
      CodeBlock raw = CodeBlock.of("0");
      for (RowModel namesake : accessors.namesakes(row)) {
        Packing.Placement placement = placements.get(namesake.index());
        if (placement != null) {
          raw =
              namesake.variant().isEmpty()
                  ? extract(placement)
                  : CodeBlock.of(
                      "plan.$L$W? $L$W: $L",
                      BoundPlan.isVariant(namesake.variant()),
                      extract(placement),
                      raw);
        }
      }
      type.addMethod(
          Accessors.getter(row)
              .addAnnotation(Override.class)
              .addStatement("return $L", Accessors.typed(row, raw))
              .build());
    }
    for (VariantModel variant : table.variants()) {
      String name = BoundPlan.isVariant(variant.name());
      type.addMethod(
          Code.override(name, TypeName.BOOLEAN, Modifier.PUBLIC)
              .addStatement("return plan.$L", name)
              .build());
    }
    return type.build();
  }

  // Storing a reference costs a garbage collector's barrier, so the same plan is not stored again.
  private static CodeBlock choose(CodeBlock findIndex) {
    return CodeBlock.builder()
        .addStatement(findIndex)
        .beginControlFlow("if (plan != plans[layoutIndex])")
        .addStatement("plan = plans[layoutIndex]")
        .endControlFlow()
        .build();
  }

  private CodeBlock accept() {
    CodeBlock.Builder code = CodeBlock.builder();
    if (hasChoices) {
      code.add(
          whereVariantChanged(
              Names.camel(table.variantField()) + "()",
              choose(CodeBlock.of("layoutIndex = followChoices()"))));
    }
    for (int index = 1; index < packing.segmentCount(); index++) {
      code.addStatement("segment$1L = window(plan.segment$1L)", index);
    }
    for (Packing.Placement placement : placements.values()) {
      RowModel row = placement.row();
      if (row.kind() == RowKind.CONSTANT) {
        List<String> conditions = new ArrayList<>();
        if (!row.variant().isEmpty()) {
          conditions.add("plan." + BoundPlan.isVariant(row.variant()));
        }
        if (!placement.isFixed()) {
          conditions.add("plan." + BoundPlan.field(row, "Mask") + " != 0");
        }
        code.add(
            implementation.constantCheck(
                row,
                conditions.isEmpty() ? null : CodeBlock.of("$L", String.join(" && ", conditions))));
      }
    }
    return code.build();
  }

  private static CodeBlock extract(Packing.Placement placement) {
    RowModel row = placement.row();
    CodeBlock bits =
        CodeBlock.of("$L", placement.segment() == 0 ? "word0" : "segment" + placement.segment());
    if (!placement.isFixed()) {
      return CodeBlock.of(
          "$L & plan.$L",
          Accessors.narrowed(
              row, CodeBlock.of("($L >>> plan.$L)", bits, BoundPlan.field(row, "Shift"))),
          BoundPlan.field(row, "Mask"));
    }
    if (placement.anchor() != null) {
      bits = CodeBlock.of("$L << plan.$L", bits, BoundPlan.field(placement.anchor(), "Offset"));
    }
    bits =
        Accessors.narrowed(
            row,
            CodeBlock.of(
                "($L)", Code.shifted(bits, 64 - placement.distance() - placement.width())));
    return placement.distance() == 0
        ? bits
        : CodeBlock.of("$L & $L", bits, Code.mask(placement.width(), Accessors.isLong(row)));
  }

  private boolean canBePresent(RowModel row) {
    return !placementsOf(row).isEmpty();
  }

  TypeSpec writer() {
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

  private List<Packing.Placement> placementsOf(RowModel row) {
    return accessors.namesakes(row).stream()
        .flatMap(namesake -> Stream.ofNullable(placements.get(namesake.index())))
        .toList();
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
