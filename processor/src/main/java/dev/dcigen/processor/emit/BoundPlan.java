package dev.dcigen.processor.emit;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.dcigen.processor.model.Names;
import dev.dcigen.processor.model.RowModel;
import dev.dcigen.processor.model.TableModel;
import dev.dcigen.processor.model.VariantModel;
import dev.dcigen.processor.plan.Packing;
import java.util.List;
import java.util.Map;

/** Writes the class in which a bound codec keeps the shifts and masks that are not literals. */
record BoundPlan(TableModel table, Packing packing, Accessors accessors) {
  /** The plan's field for a row: its Shift, Unit, Mask or Offset. */
  static String field(RowModel row, String what) {
    return row.accessor()
        + what
        + (row.variant().isEmpty() ? "" : "In" + Names.capital(row.variant()));
  }

  static String isVariant(String variant) {
    return "is" + Names.capital(variant);
  }

  TypeSpec type() {
    TypeSpec.Builder type =
        TypeSpec.classBuilder("Plan")
            .addModifiers(PRIVATE, STATIC, FINAL)
            .addJavadoc(
                "The shifts and masks of one layout. A segment is a run of rows that fits one long.\n")
            .addJavadoc(
                "The writer multiplies by a row's unit, which is faster than a variable shift.\n");
    MethodSpec.Builder constructor =
        MethodSpec.constructorBuilder().addParameter(Classes.LAYOUT, "layout");
    for (VariantModel variant : table.variants()) {
      type.addField(boolean.class, isVariant(variant.name()), FINAL);
      constructor.addStatement(
          "$L = layout.variant().orElseThrow().equals($S)",
          isVariant(variant.name()),
          variant.name());
    }
    for (int index = 1; index < packing.segmentCount(); index++) {
      type.addField(int.class, "segment" + index, FINAL);
      constructor.addStatement("segment$L = $L", index, start(index));
    }
    for (Packing.Placement placement : packing.placements().values()) {
      RowModel row = placement.row();
      if (placement.anchor() == null || placement.anchor().index() != row.index()) {
        continue;
      }
      CodeBlock offset =
          CodeBlock.of(
              "layout.offsetOf($L)$L",
              accessors.id(row),
              placement.segment() == 0 ? "" : " - segment" + placement.segment());
      if (placement.isFixed()) {
        type.addField(int.class, field(row, "Offset"), FINAL);
        constructor.addStatement("$L = $L", field(row, "Offset"), offset);
      } else {
        CodeBlock width = CodeBlock.of("layout.widthOf($L)", accessors.id(row));
        type.addField(int.class, field(row, "Shift"), FINAL)
            .addField(long.class, field(row, "Unit"), FINAL)
            .addField(Accessors.isLong(row) ? long.class : int.class, field(row, "Mask"), FINAL);
        constructor
            .addStatement("$L = 64 - ($L$W+ $L)", field(row, "Shift"), offset, width)
            .addStatement("$L = 1L << $L", field(row, "Unit"), field(row, "Shift"))
            .addStatement(
                "$L = $L",
                field(row, "Mask"),
                Accessors.narrowed(row, CodeBlock.of("$T.mask($L)", Classes.WORDS, width)));
      }
    }
    return type.addMethod(constructor.build()).build();
  }

  /** The position of a segment's first row, in whichever variant the layout has. */
  private CodeBlock start(int index) {
    CodeBlock start = CodeBlock.of("0");
    for (Map.Entry<String, List<Packing.Segment>> variant : packing.segments().entrySet()) {
      if (index < variant.getValue().size()) {
        RowModel first = variant.getValue().get(index).rows().get(0).row();
        CodeBlock offset = CodeBlock.of("layout.offsetOf($L)", accessors.id(first));
        start =
            first.variant().isEmpty()
                ? offset
                : CodeBlock.of("$L ? $L : $L", isVariant(variant.getKey()), offset, start);
      }
    }
    return start;
  }
}
