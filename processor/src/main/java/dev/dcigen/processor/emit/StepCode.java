package dev.dcigen.processor.emit;

import com.palantir.javapoet.CodeBlock;
import dev.dcigen.processor.model.Expr;
import dev.dcigen.processor.model.Names;
import dev.dcigen.processor.model.RowModel;
import dev.dcigen.processor.model.Step;
import dev.dcigen.processor.model.TableModel;
import dev.dcigen.processor.model.Type;
import dev.dcigen.processor.model.VariantModel;
import java.util.List;

/** Writes a table's steps as the statements that give each row its width, in order. */
record StepCode(TableModel table, ExprWriter writer) {
  // Seen only where every case fails.
  private static final String NO_REASON = "no message meets the requirements";

  CodeBlock rows() {
    CodeBlock.Builder code = CodeBlock.builder();
    RowModel early = table.earlyRow();
    if (early != null) {
      code.addStatement("last($L, $L)", Names.constant(early.name()), writer.write(early.width()));
    }
    steps(table.steps(), code);
    if (!table.variants().isEmpty()) {
      String field = Names.constant(table.variantField());
      boolean first = true;
      for (VariantModel variant : table.variants()) {
        if (variant.value() != null) {
          CodeBlock when =
              variant.when() == null
                  ? CodeBlock.of("")
                  : CodeBlock.of("($L) && ", writer.write(variant.when()));
          CodeBlock test =
              CodeBlock.of("$Lmatches($L, $LL)", when, field, variant.value().toString());
          variant(
              variant,
              first
                  ? code.beginControlFlow("if ($L)", test)
                  : code.nextControlFlow("else if ($L)", test));
          first = false;
        }
      }
      variant(
          table.variants().stream()
              .filter(variant -> variant.value() == null)
              .findFirst()
              .orElseThrow(),
          code.nextControlFlow("else"));
      code.endControlFlow();
    }
    steps(table.lastSteps(), code);
    return code.build();
  }

  private void variant(VariantModel variant, CodeBlock.Builder code) {
    steps(variant.steps(), code.addStatement("variant($S)", variant.name()));
  }

  private void steps(List<Step> steps, CodeBlock.Builder code) {
    for (Step step : steps) {
      if (step instanceof Step.Place place) {
        RowModel row = place.row();
        code.addStatement(
            "row($L$L).bits($L)",
            Names.constant(row.name()),
            row.indices().isEmpty() ? "" : ", " + Accessors.indexPair(row.indices()),
            writer.write(row.width()));
      } else if (step instanceof Step.Check check) {
        check(check, code);
      } else if (step instanceof Step.Move move) {
        code.addStatement("at($L)", writer.write(move.position()));
      } else if (step instanceof Step.Guard guard) {
        steps(guard.steps(), code.beginControlFlow("if ($L)", writer.write(guard.condition())));
        code.endControlFlow();
      } else if (step instanceof Step.Passes passes) {
        passes(passes, code);
      }
    }
  }

  private void check(Step.Check check, CodeBlock.Builder code) {
    Expr condition = check.requirement().condition();
    CodeBlock reason = writer.reason(check.requirement());
    if (table.heading().lazyRequirements() && condition.readsFieldValue()) {
      code.beginControlFlow("if (testsLazyRequirements() &&$W($L))", writer.negated(condition))
          .addStatement("refuse(!wantsReason() ? $S :$W$L)", NO_REASON, reason);
    } else {
      code.beginControlFlow("if ($L)", writer.negated(condition))
          .addStatement(bindsDerivedTables(check) ? "exclude($L)" : "refuse($L)", reason);
    }
    code.addStatement("return").endControlFlow().addStatement("met()");
  }

  /** A derived table can replace a row with its requirements, or a definition that one reads. */
  private boolean bindsDerivedTables(Step.Check check) {
    return table.steps().stream().takeWhile(Step.Check.class::isInstance).anyMatch(check::equals)
        && check.requirement().condition().parts().stream()
            .noneMatch(Expr.Defined.class::isInstance);
  }

  private void passes(Step.Passes passes, CodeBlock.Builder code) {
    int count = passes.passes();
    // Named after the index, since passes may nest.
    String pass = passes.loops().get(0).index() + "Pass";
    if (count > 1) {
      code.beginControlFlow("for (int $1L = 0; $1L < $2L; $1L++)", pass, count);
    }
    for (Step.Loop loop : passes.loops()) {
      Expr index = new Expr.Variable(loop.index(), Type.Simple.INT);
      code.beginControlFlow(
          "for (int $1L = $2L; $3L; $1L$4L)",
          writer.write(index),
          count > 1 ? pass : "0",
          writer.write(loop.condition()),
          count > 1 ? " += " + count : "++");
      steps(loop.steps(), code);
      code.endControlFlow().addStatement("endOfRepeat()");
    }
    if (count > 1) {
      code.endControlFlow();
    }
  }
}
