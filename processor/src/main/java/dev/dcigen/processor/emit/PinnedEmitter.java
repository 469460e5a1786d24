package dev.dcigen.processor.emit;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PROTECTED;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.dcigen.processor.model.Origins;
import dev.dcigen.processor.model.RowModel;
import dev.dcigen.processor.model.TableModel;
import dev.dcigen.processor.plan.PinnedPlan;
import java.util.LinkedHashMap;
import java.util.Map;

/** Writes the codec of a pin, whose reader and writer have every position as a literal. */
final class PinnedEmitter {
  private final PinnedPlan plan;
  private final Origins origins;
  private final TableModel table;
  private final ClassName self;

  PinnedEmitter(PinnedPlan plan, Origins origins) {
    this.origins = origins;
    this.plan = plan;
    this.table = plan.table();
    this.self = Classes.of(plan.id().sibling("", "Codec"));
  }

  TypeSpec.Builder emit() {
    Accessors accessors = new Accessors(table, self.nestedClass("Id"));
    Implementation implementation = new Implementation(table, accessors);
    TypeSpec.Builder codec =
        Code.topLevel(self, plan.isPublic(), FINAL)
            .addJavadoc(doc())
            .superclass(Classes.codec(table))
            .addField(
                FieldSpec.builder(self, "INSTANCE", PUBLIC, STATIC, FINAL)
                    .addJavadoc("The codec.\n")
                    .initializer("new $T()", self)
                    .build())
            .addMethod(
                MethodSpec.constructorBuilder()
                    .addModifiers(PRIVATE)
                    .addComment(
                        "The bound twin describes the layouts. A table that now gives other bits is refused.")
                    .addStatement(
                        "super($T.twin($T.class, table(), pinnedKeys(), $L), CHECK_ROWS)",
                        Classes.runtime("PinnedRows"),
                        self,
                        plan.size())
                    .build())
            .addMethod(keys())
            .addMethod(rows(accessors));
    implementation.attach(
        codec,
        new PinnedReader(plan, accessors, implementation).emit(self),
        new PinnedWriter(plan, accessors, implementation).emit(self));
    return codec.addType(
        TypeSpec.classBuilder("Id")
            .addModifiers(PRIVATE, STATIC, FINAL)
            .addJavadoc("The rows, as errors name them.\n")
            .addFields(RulesEmitter.rowIds(table))
            .build());
  }

  private MethodSpec rows(Accessors accessors) {
    ClassName type = Classes.runtime("PinnedRows");
    MethodSpec.Builder rows =
        Code.override("pinnedRows", type, PROTECTED)
            .addCode(AncestryCode.checks(plan.id(), origins))
            .addStatement("$1T rows = new $1T($2L)", type, plan.size());
    for (RowModel row : accessors.all()) {
      String bits = plan.footprint().get(row.name());
      if (bits == null) {
        rows.addStatement("rows.absent($L, $S)", accessors.id(row), row.name());
      } else {
        rows.addStatement("rows.row($L, $S, $S)", accessors.id(row), row.name(), bits);
      }
    }
    return rows.addStatement("return rows").build();
  }

  private MethodSpec keys() {
    TypeName map = ParameterizedTypeName.get(Map.class, String.class, Object.class);
    MethodSpec.Builder keys =
        Code.method("pinnedKeys", map, PRIVATE, STATIC)
            .addStatement("$T keys = new $T<>()", map, LinkedHashMap.class);
    plan.config()
        .forEach(
            (key, value) ->
                keys.addStatement(
                    "keys.put($S, $L)",
                    key,
                    value.equals("{}")
                        ? CodeBlock.of("$T.of()", Map.class)
                        : CodeBlock.of("$S", value)));
    return keys.addStatement("return keys").build();
  }

  private CodeBlock doc() {
    CodeBlock.Builder doc =
        CodeBlock.builder()
            .add(
                "{@link $T}$L in $L bits, as {@link $T} pins it.\n",
                Classes.of(table.id()),
                CodecEmitter.clause(table),
                plan.size(),
                Classes.of(plan.id()));
    for (int index = 0; index < plan.layouts().size(); index++) {
      PinnedPlan.Layout layout = plan.layouts().get(index);
      doc.add(
          "\n<table>\n<caption>Layout $L$L</caption>\n<tr><th>Bits<th>Width<th>Row\n",
          index,
          layout.variant().isEmpty() ? "" : ", variant " + layout.variant());
      layout.slots().stream()
          .filter(slot -> slot.width() > 0)
          .forEach(
              slot -> doc.add("<tr><td>$L<td>$L<td>$L\n", range(slot), slot.width(), slot.name()));
      doc.add("</table>\n");
    }
    return doc.build();
  }

  static String range(PinnedPlan.Slot slot) {
    return slot.offset() + (slot.width() > 1 ? "-" + (slot.offset() + slot.width() - 1) : "");
  }
}
