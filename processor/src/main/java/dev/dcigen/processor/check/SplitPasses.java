package dev.dcigen.processor.check;

import dev.dcigen.processor.declared.Text;
import dev.dcigen.processor.derive.RowTree;
import dev.dcigen.processor.model.Expr;
import dev.dcigen.processor.model.Step;
import dev.dcigen.processor.model.Type;
import dev.dcigen.processor.report.Problem;
import dev.dcigen.processor.syntax.Operator;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Holds back the later passes of repeats with {@code restAfter}, among the rows of one level. */
final class SplitPasses {
  private final List<RowTree.Node> nodes;
  // By the name of the row that they follow.
  private final Map<String, List<Step>> held = new HashMap<>();

  SplitPasses(List<RowTree.Node> nodes) {
    this.nodes = nodes;
  }

  /** What is sent of a repeat in its own place. Any rest is kept for {@link #takeAfter}. */
  Step here(RowTree.Node node, Step.Passes whole) {
    Text restAfter = node.declaration().restAfter();
    if (restAfter == null) {
      return whole;
    }
    boolean hasPlace =
        nodes.subList(nodes.indexOf(node) + 1, nodes.size()).stream()
            .anyMatch(other -> other.declaration().name().equals(restAfter.value()));
    if (!hasPlace || whole.passes() == 1) {
      throw restAfter.source().fault(Problem.REST_WITHOUT_PLACE, restAfter.value(), node.name());
    }
    held.computeIfAbsent(restAfter.value(), unused -> new ArrayList<>())
        .add(where(whole, Operator.NOT_EQUAL));
    return where(whole, Operator.EQUAL);
  }

  /** The passes that follow a node. */
  List<Step> takeAfter(RowTree.Node node) {
    return Objects.requireNonNullElse(held.remove(node.declaration().name()), List.of());
  }

  /** The elements whose pass is, or is not, pass 0. */
  private static Step where(Step.Passes whole, Operator comparison) {
    Step.Loop loop = whole.loops().get(0);
    Expr index = new Expr.Variable(loop.index(), Type.Simple.INT);
    Expr passes = new Expr.Literal(whole.passes(), Type.Simple.INT);
    Expr pass = new Expr.Binary(Operator.REMAINDER, index, passes, Type.Simple.INT);
    Expr chosen = new Expr.Binary(comparison, pass, Folding.ZERO, Type.Simple.BOOLEAN);
    List<Step> body = List.of(new Step.Guard(chosen, loop.steps()));
    return new Step.Passes(
        whole.passes(), List.of(new Step.Loop(loop.index(), loop.count(), body)));
  }
}
