package dev.dcigen.processor.emit;

import static javax.lang.model.element.Modifier.PRIVATE;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.dcigen.processor.plan.PinnedPlan;
import dev.dcigen.runtime.internal.layout.Decision;
import dev.dcigen.runtime.internal.layout.Values;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** Writes how a pin finds a payload's layout. */
final class PinnedChoice {
  // More would not be read by anyone, nor inlined by the JIT.
  private static final int MAX_LABELS = 4096;

  private final PinnedPlan plan;
  private final java.util.function.Function<PinnedPlan.Slot, CodeBlock> read;
  private final CodeBlock.Builder code = CodeBlock.builder();

  private PinnedChoice(
      PinnedPlan plan, java.util.function.Function<PinnedPlan.Slot, CodeBlock> read) {
    this.plan = plan;
    this.read = read;
  }

  /** Whether the choice is short enough to write out. Otherwise the bound twin makes it. */
  static boolean isLiteral(PinnedPlan plan) {
    return labels(plan.decision()) <= MAX_LABELS;
  }

  private static double labels(Decision decision) {
    if (!(decision instanceof Decision.Branch branch)) {
      return 0;
    }
    double labels = 0;
    for (Decision.Arm arm : branch.arms()) {
      labels += arm.values().runs() + labels(arm.next());
    }
    return labels;
  }

  /** The method that returns the layout's index, and reads each field in the given way. */
  static MethodSpec method(
      PinnedPlan plan, java.util.function.Function<PinnedPlan.Slot, CodeBlock> read) {
    PinnedChoice choice = new PinnedChoice(plan, read);
    choice.decide(plan.decision());
    return Code.method("choose", TypeName.INT, PRIVATE).addCode(choice.code.build()).build();
  }

  private void decide(Decision decision) {
    if (decision instanceof Decision.Chosen chosen) {
      code.addStatement("return $L", chosen.layout());
    } else if (decision instanceof Decision.Refused refused) {
      code.addStatement(
          "throw new $T($T.NOT_ALLOWED,$W$S)",
          Classes.runtime("DciException"),
          Classes.runtime("Reason"),
          plan.table().heading().name() + ": " + refused.reason());
    } else if (decision instanceof Decision.Branch branch) {
      code.add("// $L\n", branch.row().name());
      CodeBlock field = read.apply(plan.field(branch));
      Decision.Arm single = branch.singledOut().orElse(null);
      if (single != null) {
        test(List.of(single, branch.otherThan(single)), field);
      } else if (branch.width() <= 4 && !Accessors.isLong(plan.field(branch).row())) {
        select(branch.arms(), field);
      } else {
        test(branch.arms(), field);
      }
    }
  }

  private void test(List<Decision.Arm> arms, CodeBlock field) {
    for (Decision.Arm arm : arms.subList(0, arms.size() - 1)) {
      code.beginControlFlow("if ($L)", among(field, arm.values()));
      decide(arm.next());
      code.endControlFlow();
    }
    decide(arms.get(arms.size() - 1).next());
  }

  private static CodeBlock among(CodeBlock field, Values values) {
    List<CodeBlock> tests = new ArrayList<>();
    for (int run = 0; run < values.runs(); run++) {
      String first = literal(values.first(run));
      String last = literal(values.last(run));
      if (first.equals(last)) {
        tests.add(CodeBlock.of("($L) == $L", field, first));
      } else if (values.first(run) == 0) {
        tests.add(CodeBlock.of("($L) <= $L", field, last));
      } else {
        tests.add(CodeBlock.of("(($1L) >= $2L && ($1L) <= $3L)", field, first, last));
      }
    }
    return CodeBlock.join(tests, "\n    || ");
  }

  private static String literal(long value) {
    return value >= 0 && value < 256 ? Long.toString(value) : "0x" + Long.toHexString(value) + "L";
  }

  private void select(List<Decision.Arm> arms, CodeBlock field) {
    code.beginControlFlow("switch ($L)", field);
    for (Decision.Arm arm : arms.subList(0, arms.size() - 1)) {
      String labels =
          Arrays.stream(arm.values().lowest(16))
              .mapToObj(Long::toString)
              .collect(Collectors.joining(", "));
      code.add("case $L:\n", labels).indent();
      decide(arm.next());
      code.unindent();
    }
    code.add("default:\n").indent();
    decide(arms.get(arms.size() - 1).next());
    code.unindent().endControlFlow();
  }
}
