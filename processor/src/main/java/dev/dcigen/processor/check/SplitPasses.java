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
  private final TableExpressions expressions;
  // By the position of the row, or the piece of a group, that they follow.
  private final Map<Integer, List<Step>> held = new HashMap<>();

  SplitPasses(List<RowTree.Node> nodes, TableExpressions expressions) {
    this.nodes = nodes;
    this.expressions = expressions;
  }

  /** What is sent of a repeat in its own place. Any rest is kept for {@link #takeAfter}. */
  Step here(RowTree.Node node, Step.Passes whole) {
    Text restAfter = node.declaration().restAfter();
    if (restAfter == null) {
      return whole;
    }
    // A group in pieces has a node for each.
    RowTree.Node place =
        nodes.subList(nodes.indexOf(node) + 1, nodes.size()).stream()
            .filter(other -> other.declaration().name().equals(restAfter.value()))
            .reduce((first, second) -> second)
            .orElse(null);
    if (place == null || whole.passes() == 1) {
      throw restAfter.source().fault(Problem.REST_WITHOUT_PLACE, restAfter.value(), node.name());
    }
    if (place.children().isEmpty() && expressions.isCountedFromEnd(place)) {
      throw restAfter.source().fault(Problem.REST_AFTER_END, restAfter.value());
    }
    held.computeIfAbsent(place.position(), unused -> new ArrayList<>())
        .add(where(whole, Operator.NOT_EQUAL));
    return where(whole, Operator.EQUAL);
  }

  /** The passes that follow a node. */
  List<Step> takeAfter(RowTree.Node node) {
    return Objects.requireNonNullElse(held.remove(node.position()), List.of());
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
