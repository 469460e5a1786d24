package dev.dcigen.processor.emit;

import static javax.lang.model.element.Modifier.PRIVATE;

import com.palantir.javapoet.CodeBlock;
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
import javax.lang.model.element.Modifier;

/** Writes the reader of a bound codec whose payload lives in {@code long}s. */
final class BoundReader extends BoundPacked {
  BoundReader(
      TableModel table, BoundPlan plan, Accessors accessors, Implementation implementation) {
    super(table, plan, accessors, implementation);
  }

  TypeSpec emit() {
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
}
