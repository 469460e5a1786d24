package dev.dcigen.processor.emit;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.dcigen.processor.model.Names;
import dev.dcigen.processor.model.RowModel;
import dev.dcigen.processor.model.TableModel;
import dev.dcigen.processor.model.Type;
import dev.dcigen.processor.model.VariantModel;
import dev.dcigen.processor.plan.Packing;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * What the reader and writer of a bound codec share, where the payload lives in {@code long}s:
 * finding the plan.
 */
abstract class BoundPacked {
  final TableModel table;
  final Packing packing;
  final Map<Integer, Packing.Placement> placements;
  final Accessors accessors;
  final Implementation implementation;
  final ClassName codec;
  final ClassName plan;
  final boolean hasChoices;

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

  TypeSpec.Builder withPlans(TypeSpec.Builder type, CodeBlock setup) {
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
  CodeBlock whereVariantChanged(String field, CodeBlock choose) {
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

  // Storing a reference costs a garbage collector's barrier, so the same plan is not stored again.
  static CodeBlock choose(CodeBlock findIndex) {
    return CodeBlock.builder()
        .addStatement(findIndex)
        .beginControlFlow("if (plan != plans[layoutIndex])")
        .addStatement("plan = plans[layoutIndex]")
        .endControlFlow()
        .build();
  }

  boolean canBePresent(RowModel row) {
    return !placementsOf(row).isEmpty();
  }

  List<Packing.Placement> placementsOf(RowModel row) {
    return accessors.namesakes(row).stream()
        .flatMap(namesake -> Stream.ofNullable(placements.get(namesake.index())))
        .toList();
  }
}
