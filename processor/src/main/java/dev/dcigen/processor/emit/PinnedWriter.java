package dev.dcigen.processor.emit;

import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PROTECTED;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.dcigen.processor.model.RowKind;
import dev.dcigen.processor.model.RowModel;
import dev.dcigen.processor.plan.Packing;
import dev.dcigen.processor.plan.PinnedPlan;
import dev.dcigen.runtime.internal.layout.Decision;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes the writer of a pinned codec. */
final class PinnedWriter {
  private final PinnedPlan plan;
  private final Accessors accessors;
  private final Implementation implementation;
  // The largest width of each row that any layout has.
  private final Map<String, Integer> widest;

  PinnedWriter(PinnedPlan plan, Accessors accessors, Implementation implementation) {
    this.plan = plan;
    this.accessors = accessors;
    this.implementation = implementation;
    this.widest =
        plan.layouts().stream()
            .flatMap(PinnedWriter::present)
            .collect(
                Collectors.toMap(slot -> slot.row().name(), PinnedPlan.Slot::width, Math::max));
  }

  private static Stream<PinnedPlan.Slot> present(PinnedPlan.Layout layout) {
    return layout.slots().stream()
        .filter(slot -> slot.width() > 0 && slot.row().kind() != RowKind.PADDING);
  }

  TypeSpec emit(ClassName codec) {
    return (Packing.of(plan.table()).isPresent() ? packed() : bySlot())
        .addMethod(Implementation.constructor(codec).build())
        .build();
  }

  private TypeSpec.Builder bySlot() {
    List<CodeBlock> layouts =
        plan.layouts().stream()
            .map(
                layout ->
                    present(layout)
                        .map(
                            slot ->
                                CodeBlock.of(
                                    "place($L, $L, $L, $L, $L); // $L\n",
                                    accessors.id(slot.row()),
                                    slot.i(),
                                    slot.j(),
                                    slot.offset(),
                                    slot.width(),
                                    slot.name()))
                        .collect(CodeBlock.joining("")))
            .toList();
    return Implementation.subclass("PinnedWriter", Classes.writer(plan.table()))
        .addMethod(
            Code.override("pack", TypeName.VOID, PROTECTED)
                .addParameter(int.class, "layout")
                .addCode(byLayout(layouts))
                .build());
  }

  private static CodeBlock byLayout(List<CodeBlock> layouts) {
    if (layouts.size() == 1) {
      return layouts.get(0);
    }
    CodeBlock.Builder code =
        CodeBlock.builder().beginControlFlow("if (layout == 0)").add(layouts.get(0));
    for (int index = 1; index < layouts.size(); index++) {
      code.nextControlFlow(
              index + 1 < layouts.size() ? "else if (layout == " + index + ")" : "else")
          .add(layouts.get(index));
    }
    return code.endControlFlow().build();
  }

  private TypeSpec.Builder packed() {
    TypeSpec.Builder type =
        implementation.packedWriter(
            "PinnedWriter",
            CodeBlock.of("$L", plan.size()),
            row -> Code.mask(widest.getOrDefault(row.name(), 0), Accessors.isLong(row)));
    MethodSpec.Builder pack = Code.method("pack", TypeName.VOID, PRIVATE);
    if (!(plan.decision() instanceof Decision.Chosen)) {
      boolean literal = PinnedChoice.isLiteral(plan);
      type.addMethod(
          literal
              ? PinnedChoice.method(plan, slot -> Accessors.narrowed(slot.row(), checked(slot)))
              : implementation.selector(row -> widest.containsKey(row.name())));
      pack.addStatement(
          "$L$L()",
          plan.layouts().size() > 1 ? "int layout = " : "",
          literal ? "choose" : "followChoices");
    }
    List<MethodSpec> words = new ArrayList<>();
    List<CodeBlock> layouts = new ArrayList<>();
    for (PinnedPlan.Layout layout : plan.layouts()) {
      CodeBlock.Builder code = CodeBlock.builder();
      Set<String> own = present(layout).map(slot -> slot.row().name()).collect(Collectors.toSet());
      accessors.settable().stream()
          .filter(row -> widest.containsKey(row.name()) && !own.contains(row.name()))
          .forEach(row -> code.addStatement(implementation.fit(row, "0")));
      for (int word = 0; 64 * word < plan.size(); word++) {
        String name =
            "packWord" + word + (plan.layouts().size() > 1 ? "OfLayout" + layouts.size() : "");
        code.addStatement(
            "word$L = $L", word, Implementation.union(terms(layout, word), name, List.of(), words));
      }
      layouts.add(code.build());
    }
    return type.addMethod(pack.addCode(byLayout(layouts)).build()).addMethods(words);
  }

  private CodeBlock checked(PinnedPlan.Slot slot) {
    RowModel row = slot.row();
    if (row.kind() == RowKind.CONSTANT) {
      return CodeBlock.of("$LL /* $L */", Long.toString(row.constant()), row.name());
    }
    return slot.width() < widest.getOrDefault(row.name(), 0)
        ? implementation.fit(row, Code.mask(slot.width(), Accessors.isLong(row)))
        : Implementation.stored(row);
  }

  private List<CodeBlock> terms(PinnedPlan.Layout layout, int word) {
    return present(layout)
        .filter(slot -> slot.offset() < 64 * (word + 1) && slot.offset() + slot.width() > 64 * word)
        .map(slot -> Code.shifted(checked(slot), slot.offset() + slot.width() - 64 * (word + 1)))
        .toList();
  }
}
