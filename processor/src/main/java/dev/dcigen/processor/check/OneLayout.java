package dev.dcigen.processor.check;

import dev.dcigen.processor.model.Expr;
import dev.dcigen.processor.model.Step;
import java.util.List;
import java.util.stream.Stream;

/** Tells whether steps give every message the same layout. */
final class OneLayout {
  private OneLayout() {}

  static boolean follows(List<Step> steps) {
    return deciding(steps).noneMatch(Expr::readsFieldValue);
  }

  /** Every width, position, condition and count. */
  private static Stream<Expr> deciding(List<Step> steps) {
    return steps.stream().flatMap(OneLayout::deciding);
  }

  private static Stream<Expr> deciding(Step step) {
    if (step instanceof Step.Place place) {
      return Stream.of(place.row().width());
    } else if (step instanceof Step.Move move) {
      return Stream.of(move.position());
    } else if (step instanceof Step.Guard guard) {
      return Stream.concat(Stream.of(guard.condition()), deciding(guard.steps()));
    } else if (step instanceof Step.Passes passes) {
      return passes.loops().stream()
          .flatMap(loop -> Stream.concat(Stream.of(loop.count()), deciding(loop.steps())));
    }
    return Stream.empty();
  }
}
