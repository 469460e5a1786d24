package dev.dcigen.processor.emit;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.dcigen.processor.model.Names;
import dev.dcigen.processor.model.RowKind;
import dev.dcigen.processor.model.RowModel;
import dev.dcigen.processor.model.TableModel;
import dev.dcigen.processor.model.VariantModel;
import dev.dcigen.processor.plan.Packing;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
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

  private TypeSpec.Builder withPlans(TypeSpec.Builder type, boolean keepsPlan) {
    MethodSpec.Builder constructor =
        Implementation.constructor(codec).addStatement("size = codec.size()");
    type.addField(int.class, "size", PRIVATE, FINAL);
    if (hasChoices) {
      type.addField(ArrayTypeName.of(plan), "plans", PRIVATE, FINAL);
      constructor.addStatement("plans = codec.plans");
    }
    if (keepsPlan) {
      type.addField(plan, "plan", PRIVATE);
      constructor.addStatement("plan = codec.plans[0]");
    }
    return type.addMethod(constructor.build());
  }

  TypeSpec reader() {
    TypeSpec.Builder type =
        withPlans(implementation.reader("BoundReader", CodeBlock.of("size"), accept()), true);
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

  private CodeBlock accept() {
    CodeBlock.Builder code = CodeBlock.builder();
    if (hasChoices) {
      code.addStatement("int chosen = followChoices()")
          .beginControlFlow("if (chosen != layoutIndex)")
          .addStatement("layoutIndex = chosen")
          .addStatement("plan = plans[chosen]")
          .endControlFlow();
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
    return accessors.namesakes(row).stream()
        .anyMatch(namesake -> placements.containsKey(namesake.index()));
  }

  TypeSpec writer() {
    TypeSpec.Builder type =
        withPlans(
            implementation.packedWriter("BoundWriter", CodeBlock.of("size"), this::canBePresent),
            !hasChoices);
    MethodSpec.Builder pack = Code.method("pack", TypeName.VOID, PRIVATE);
    if (hasChoices) {
      type.addMethod(implementation.selector(this::canBePresent));
      pack.addStatement("$T plan = plans[followChoices()]", plan);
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
                helpers.add(
                    Code.method(name, TypeName.LONG, PRIVATE)
                        .addParameter(plan, "plan")
                        .addCode(Code.returnUnion(terms(segment)))
                        .build());
                pack.addStatement(
                    segment.index() == 0
                        ? CodeBlock.of("start($L(plan))", name)
                        : CodeBlock.of("add($L(plan), plan.segment$L)", name, segment.index()));
              }
              if (!variant.isEmpty()) {
                pack.endControlFlow();
              }
            });
    return type.addMethod(pack.build()).addMethods(helpers).build();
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
                "$L << plan.$L",
                value(first.row(), "plan." + BoundPlan.field(first.row(), "Mask")),
                BoundPlan.field(first.row(), "Shift")));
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
      return implementation.fit(row, mask);
    }
    CodeBlock constant = CodeBlock.of("$LL /* $L */", Long.toString(row.constant()), row.name());
    return row.widths().isFixed() ? constant : CodeBlock.of("($L & $L)", constant, mask);
  }
}
