package dev.dcigen.processor.emit;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.dcigen.processor.model.TableModel;
import dev.dcigen.processor.plan.PinnedPlan;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes the codec of a pin, whose reader and writer have every position as a literal. */
final class PinnedEmitter {
  private final PinnedPlan plan;
  private final TableModel table;
  private final ClassName self;

  PinnedEmitter(PinnedPlan plan) {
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
                        "The bound twin describes the layouts. The hash refuses a table that has changed since.")
                    .addStatement(
                        "super(table().bind(table().schema().bind(pinnedKeys()), $L), $L)",
                        plan.size(),
                        Integer.toString(plan.layouts().toString().hashCode()))
                    .build())
            .addMethod(keys());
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

  /** The method that finds the layout, given the code that reads a field's raw bits. */
  static MethodSpec choose(
      PinnedPlan.Decision decision, java.util.function.Function<PinnedPlan.Slot, CodeBlock> read) {
    CodeBlock.Builder code = CodeBlock.builder();
    decide(decision, read, code);
    return Code.method("choose", TypeName.INT, PRIVATE).addCode(code.build()).build();
  }

  private static void decide(
      PinnedPlan.Decision decision,
      java.util.function.Function<PinnedPlan.Slot, CodeBlock> read,
      CodeBlock.Builder code) {
    if (decision instanceof PinnedPlan.Chosen chosen) {
      code.addStatement("return $L", chosen.layout());
    } else if (decision instanceof PinnedPlan.Refused refused) {
      code.addStatement("throw new $T($S)", Classes.runtime("DciException"), refused.reason());
    } else if (decision instanceof PinnedPlan.Branch branch && branch.match() != null) {
      code.beginControlFlow(
          "if (($L) == 0x$LL)", read.apply(branch.field()), Long.toHexString(branch.match()));
      decide(branch.branches().get(1), read, code);
      decide(branch.branches().get(0), read, code.endControlFlow());
    } else if (decision instanceof PinnedPlan.Branch branch) {
      Map<PinnedPlan.Decision, List<String>> cases = new LinkedHashMap<>();
      for (int value = 0; value < branch.branches().size(); value++) {
        cases
            .computeIfAbsent(branch.branches().get(value), next -> new ArrayList<>())
            .add(Integer.toString(value));
      }
      PinnedPlan.Decision last = branch.branches().get(branch.branches().size() - 1);
      cases.remove(last);
      code.add("// $L\n", branch.field().name())
          .beginControlFlow("switch ($L)", read.apply(branch.field()));
      cases.forEach(
          (next, values) -> {
            decide(next, read, code.add("case $L:\n", String.join(", ", values)).indent());
            code.unindent();
          });
      decide(last, read, code.add("default:\n").indent());
      code.unindent().endControlFlow();
    }
  }
}
