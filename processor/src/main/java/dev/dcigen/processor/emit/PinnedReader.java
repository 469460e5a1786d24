package dev.dcigen.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.dcigen.processor.model.Names;
import dev.dcigen.processor.model.RowKind;
import dev.dcigen.processor.model.RowModel;
import dev.dcigen.processor.model.VariantModel;
import dev.dcigen.processor.plan.Packing;
import dev.dcigen.processor.plan.PinnedPlan;
import dev.dcigen.runtime.internal.layout.Decision;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.lang.model.element.Modifier;

/** Writes the reader of a pinned codec. */
final class PinnedReader {
  private static final CodeBlock ZERO = CodeBlock.of("0");

  private final PinnedPlan plan;
  private final Accessors accessors;
  private final Implementation implementation;
  private final boolean packed;

  // For each layout, the slots of each row's name.
  private final List<Map<String, List<PinnedPlan.Slot>>> slots;

  PinnedReader(PinnedPlan plan, Accessors accessors, Implementation implementation) {
    this.plan = plan;
    this.accessors = accessors;
    this.implementation = implementation;
    this.packed = Packing.of(plan.table()).isPresent();
    this.slots =
        plan.layouts().stream()
            .map(
                layout ->
                    layout.slots().stream()
                        .collect(Collectors.groupingBy(slot -> slot.row().name())))
            .toList();
  }

  TypeSpec emit(ClassName codec) {
    boolean chooses = !(plan.decision() instanceof Decision.Chosen);
    CodeBlock.Builder accept = CodeBlock.builder();
    if (chooses) {
      String byTwin = packed ? "followChoices" : "chooseLayout";
      accept.addStatement("layoutIndex = $L()", PinnedChoice.isLiteral(plan) ? "choose" : byTwin);
    }
    accept.add(packed ? constantChecks() : CodeBlock.of("checkConstants();\n"));
    TypeSpec.Builder type =
        implementation
            .reader("PinnedReader", CodeBlock.of("$L", plan.size()), accept.build())
            .addMethod(Implementation.constructor(codec).build());
    if (chooses && PinnedChoice.isLiteral(plan)) {
      type.addMethod(PinnedChoice.method(plan, this::extract));
    }
    for (RowModel row : accessors.numbers()) {
      // A table from an older jar has no getter to override, and any other reads the row as absent.
      if (row.addedLater() && !plan.footprint().containsKey(row.name())) {
        continue;
      }
      List<CodeBlock> byLayout =
          slots.stream()
              .map(layout -> elements(row, layout.getOrDefault(row.name(), List.of()), 0))
              .toList();
      type.addMethod(
          Accessors.getter(row)
              .addAnnotation(Override.class)
              .addCode(
                  "return $L;$L\n",
                  Accessors.typed(row, Code.choice("layoutIndex", byLayout, null)),
                  comment(row))
              .build());
    }
    for (VariantModel variant : plan.table().variants()) {
      type.addMethod(
          Code.override("is" + Names.capital(variant.name()), TypeName.BOOLEAN, Modifier.PUBLIC)
              .addStatement(
                  "return $L", inLayouts(layout -> layout.variant().equals(variant.name())))
              .build());
    }
    return type.build();
  }

  private String inLayouts(Predicate<PinnedPlan.Layout> test) {
    List<String> tests =
        IntStream.range(0, plan.layouts().size())
            .filter(index -> test.test(plan.layouts().get(index)))
            .mapToObj(index -> "layoutIndex == " + index)
            .toList();
    if (tests.isEmpty()) {
      return "false";
    }
    return tests.size() == plan.layouts().size() ? "true" : String.join(" || ", tests);
  }

  private CodeBlock constantChecks() {
    CodeBlock.Builder code = CodeBlock.builder();
    for (RowModel row : plan.table().rows()) {
      if (row.kind() == RowKind.CONSTANT) {
        String where =
            inLayouts(
                layout ->
                    layout.slots().stream()
                        .anyMatch(slot -> slot.row().index() == row.index() && slot.width() > 0));
        if (!where.equals("false")) {
          code.add(
              implementation.constantCheck(
                  row, where.equals("true") ? null : CodeBlock.of("($L)", where)));
        }
      }
    }
    return code.build();
  }

  private String comment(RowModel row) {
    List<String> ranges =
        slots.stream()
            .flatMap(layout -> layout.getOrDefault(row.name(), List.of()).stream())
            .filter(slot -> slot.width() > 0)
            .map(PinnedEmitter::range)
            .distinct()
            .toList();
    if (ranges.size() != 1) {
      return ranges.isEmpty() ? " // absent" : "";
    }
    return (ranges.get(0).contains("-") ? " // bits " : " // bit ") + ranges.get(0);
  }

  /** The bits of one layout's elements, by the index at this depth. */
  private CodeBlock elements(RowModel row, List<PinnedPlan.Slot> elements, int depth) {
    // The runtime refuses an index that the layout lacks.
    CodeBlock missing =
        row.indices().isEmpty()
            ? ZERO
            : Accessors.narrowed(row, CodeBlock.of("value($L)", accessors.element(row)));
    if (elements.isEmpty()) {
      return missing;
    }
    if (depth == row.indices().size()) {
      return extract(elements.get(0));
    }
    TreeMap<Integer, List<PinnedPlan.Slot>> byIndex =
        elements.stream()
            .collect(
                Collectors.groupingBy(
                    slot -> depth == 0 ? slot.i() : slot.j(), TreeMap::new, Collectors.toList()));
    List<CodeBlock> results =
        IntStream.rangeClosed(0, byIndex.lastKey())
            .mapToObj(index -> elements(row, byIndex.getOrDefault(index, List.of()), depth + 1))
            .toList();
    return Code.choice(Code.variable(row.indices().get(depth)), results, missing);
  }

  private CodeBlock extract(PinnedPlan.Slot slot) {
    RowModel row = slot.row();
    if (slot.width() == 0) {
      return ZERO;
    }
    if (!packed) {
      return Accessors.narrowed(row, CodeBlock.of("bits($L, $L)", slot.offset(), slot.width()));
    }
    int word = slot.offset() / 64;
    int distance = 64 * (word + 1) - slot.offset() - slot.width();
    CodeBlock bits = Code.shifted(CodeBlock.of("word$L", word), distance);
    if (distance < 0) {
      bits = CodeBlock.of("$L | word$L >>> $L", bits, word + 1, 64 + distance);
    }
    bits = Accessors.narrowed(row, distance == 0 ? bits : CodeBlock.of("($L)", bits));
    return slot.offset() % 64 == 0
        ? bits
        : CodeBlock.of("$L & $L", bits, Code.mask(slot.width(), Accessors.isLong(row)));
  }
}
