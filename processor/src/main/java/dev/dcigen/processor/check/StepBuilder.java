package dev.dcigen.processor.check;

import dev.dcigen.processor.declared.RequireDecl;
import dev.dcigen.processor.declared.RowDecl;
import dev.dcigen.processor.declared.Text;
import dev.dcigen.processor.derive.RowTree;
import dev.dcigen.processor.model.Expr;
import dev.dcigen.processor.model.Range;
import dev.dcigen.processor.model.RowKind;
import dev.dcigen.processor.model.RowModel;
import dev.dcigen.processor.model.Step;
import dev.dcigen.processor.model.Type;
import dev.dcigen.processor.report.Problem;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns rows into the steps that lay them out, checking each width, count and position. */
final class StepBuilder {
  private static final int MAX_COUNT = 4096;

  /** What surrounds a row: a condition not yet applied, and whether a guard may skip it. */
  private record Around(Expr condition, String conditionText, boolean guarded, Ranges ranges) {}

  final Map<Integer, RowModel> rows = new TreeMap<>();

  private final RowTree tree;
  private final TableExpressions expressions;
  private final Map<String, Range> fieldValues = new HashMap<>();
  private final Ranges ranges;

  StepBuilder(RowTree tree, TableExpressions expressions, WidestKeys keys) {
    this.ranges = Ranges.over(fieldValues, keys);
    this.tree = tree;
    this.expressions = expressions;
    RowTree.Node last = tree.rows().get(tree.rows().size() - 1);
    if (expressions.isCountedFromEnd(last) && last.indices().isEmpty()) {
      // Earlier rows may read it, so its range is needed first.
      steps(List.of(last));
    }
  }

  Range range(Expr expr) {
    return ranges.of(expr);
  }

  List<Step> steps(List<RowTree.Node> nodes) {
    return steps(nodes, new Around(Folding.TRUE, "", false, ranges));
  }

  private List<Step> steps(List<RowTree.Node> nodes, Around around) {
    List<Step> steps = new ArrayList<>();
    SplitPasses split = new SplitPasses(nodes, expressions);
    boolean afterRepeat = false;
    boolean afterRest = false;
    for (RowTree.Node node : nodes) {
      boolean repeats = node.declaration().repeat() != null;
      List<Step> next =
          repeats ? List.of(split.here(node, repeated(node, around))) : once(node, around, true);
      // Only a @SendOrder shares passes with the rows of a group.
      append(steps, next, !afterRest && (tree.isReordered() || (afterRepeat && repeats)));
      List<Step> rest = split.takeAfter(node);
      steps.addAll(rest);
      afterRepeat = repeats;
      afterRest = !rest.isEmpty();
    }
    return List.copyOf(steps);
  }

  private static void append(List<Step> steps, List<Step> next, boolean sharePasses) {
    int last = steps.size() - 1;
    if (sharePasses
        && last >= 0
        && steps.get(last) instanceof Step.Passes before
        && next.get(0) instanceof Step.Passes after
        && after.passes() > 1
        && before.passes() == after.passes()) {
      List<Step.Loop> loops =
          Stream.concat(before.loops().stream(), after.loops().stream()).toList();
      steps.set(last, new Step.Passes(after.passes(), loops));
      steps.addAll(next.subList(1, next.size()));
    } else {
      steps.addAll(next);
    }
  }

  /** A condition that does not read the index empties the repeat; one that does is per element. */
  private Step.Passes repeated(RowTree.Node node, Around around) {
    RowDecl.Repeat repeat = Objects.requireNonNull(node.declaration().repeat());
    Expr when = when(node);
    boolean perElement = when.parts().contains(new Expr.Variable(repeat.index(), Type.Simple.INT));
    TableExpressions.Site outside =
        new TableExpressions.Site(
            node.name(),
            node.position(),
            node.variant(),
            node.prefix(),
            node.indices().subList(0, node.indices().size() - 1));
    Expr count =
        Folding.orZero(
            perElement ? around.condition() : Folding.and(around.condition(), when),
            expressions.check(repeat.count(), Type.Simple.INT, outside));
    Range counts = around.ranges().of(count, new Range(0, MAX_COUNT));
    if (counts.equals(Range.ANY)) {
      throw repeat.count().source().fault(Problem.UNBOUNDED, "count", node.name());
    }
    if (counts.min() < 0 || counts.max() > MAX_COUNT) {
      throw repeat
          .count()
          .source()
          .fault(
              Problem.COUNT_RANGE,
              node.name(),
              counts.min() < 0 ? counts.min() : counts.max(),
              MAX_COUNT);
    }
    Ranges inside =
        around
            .ranges()
            .with(repeat.index(), new Range(0, Math.max(0, counts.max() - 1)))
            .assuming(when, true);
    String text =
        around.conditionText()
            + ", for each "
            + repeat.index()
            + " below "
            + repeat.count().value();
    Expr present = Folding.TRUE;
    if (repeat.present() != null) {
      present =
          expressions.check(repeat.present(), Type.Simple.BOOLEAN, site(node, node.position()));
      text += ", with bits if " + repeat.present().value();
    }
    if (repeat.restAfter() != null) {
      text += ", all but the first pass after " + repeat.restAfter().value();
    }
    List<Step> body = once(node, new Around(present, text, around.guarded(), inside), perElement);
    return new Step.Passes(repeat.passes(), List.of(new Step.Loop(repeat.index(), count, body)));
  }

  private List<Step> once(RowTree.Node node, Around outer, boolean applyWhen) {
    RowDecl declaration = node.declaration();
    Expr condition = applyWhen ? Folding.and(outer.condition(), when(node)) : outer.condition();
    String text =
        outer.conditionText()
            + (declaration.when() == null ? "" : ", if " + declaration.when().value());
    if (declaration.content() instanceof RowDecl.Group group && !group.with().isEmpty()) {
      text += ", with " + group.withText();
    }
    if (declaration.at() == null) {
      return content(node, new Around(condition, text, outer.guarded(), outer.ranges()));
    }
    List<Step> steps = new ArrayList<>();
    steps.add(
        new Step.Move(
            expressions.check(declaration.at(), Type.Simple.INT, site(node, node.position()))));
    steps.addAll(
        content(
            node,
            new Around(
                Folding.TRUE,
                text
                    + (node.children().isEmpty() ? ", from bit " : ", in a block from bit ")
                    + declaration.at().value(),
                outer.guarded() || !condition.equals(Folding.TRUE),
                outer.ranges().assuming(condition, true))));
    return guarded(condition, steps);
  }

  private List<Step> content(RowTree.Node node, Around around) {
    List<Step> steps =
        new ArrayList<>(checks(node.requires(), siteOfFragment(node), around.condition()));
    int end = node.position() + 1;
    if (node.children().isEmpty()) {
      steps.add(new Step.Place(row(node, around)));
    } else {
      steps.addAll(steps(node.children(), around));
      for (RowTree.Node last = node; !last.children().isEmpty(); end = last.position() + 1) {
        last = last.children().get(last.children().size() - 1);
      }
    }
    if (!tree.isContinued(node)) {
      steps.addAll(checks(node.declaration().requires(), site(node, end), around.condition()));
    }
    return steps;
  }

  List<Step> checks(List<RequireDecl> requires, TableExpressions.Site site, Expr condition) {
    return guarded(
        condition,
        requires.stream()
            .<Step>map(require -> new Step.Check(expressions.check(require, site)))
            .toList());
  }

  private static List<Step> guarded(Expr condition, List<Step> steps) {
    return condition.equals(Folding.TRUE) || steps.isEmpty()
        ? steps
        : List.of(new Step.Guard(condition, List.copyOf(steps)));
  }

  private Expr when(RowTree.Node node) {
    Text when = node.declaration().when();
    return when == null
        ? Folding.TRUE
        : expressions.check(when, Type.Simple.BOOLEAN, site(node, node.position()));
  }

  private TableExpressions.Site site(RowTree.Node node, int position) {
    // The last row's width is worked out first, in case others read it.
    boolean first = position == node.position() && expressions.isCountedFromEnd(node);
    return new TableExpressions.Site(
        node.name(), first ? -1 : position, node.variant(), node.prefix(), node.indices());
  }

  /** A fragment's requirements see the definitions that its group is given. */
  private TableExpressions.Site siteOfFragment(RowTree.Node node) {
    TableExpressions.Site site = site(node, node.position());
    return node.declaration().content() instanceof RowDecl.Group group && !group.with().isEmpty()
        ? site.within(node.name() + ".", node.indices())
        : site;
  }

  private RowModel row(RowTree.Node node, Around around) {
    RowDecl declaration = node.declaration();
    RowDecl.Bits bits = node.bits();
    TableExpressions.Site site = site(node, node.position());
    Expr width =
        Folding.orZero(around.condition(), expressions.check(bits.width(), Type.Simple.INT, site));
    String rule =
        bits.kind() == RowKind.PADDING
            ? "up to the size"
            : bits.width().value() + around.conditionText();
    Range allowed = WidthLimits.of(bits.type());
    WidthLimits.check(node, around.ranges().of(width, allowed), tree.isRedeclared(node));
    for (RowDecl taker : declaration.takenBy()) {
      width = without(width, taker, node, around);
      rule += RowModel.LESS + taker.name();
    }
    if (tree.isDropped(node)) {
      width = Folding.ZERO;
      rule = RowModel.DROPPED;
    }
    Range bounds = around.ranges().of(width, allowed);
    // Binding refuses reserved bits that have run out.
    Range widths = new Range(Math.max(0, bounds.min()), bounds.max());
    if (around.guarded() || bits.truncatable() || bits.ifRoom()) {
      widths = widths.union(Range.of(0));
    }
    RowModel row =
        new RowModel(
            node.position(),
            node.name(),
            node.variant(),
            bits.kind(),
            bits.type(),
            node.indices(),
            width,
            widths,
            bits.constant(),
            bits.truncatable(),
            bits.ifRoom(),
            bits.bitmap(),
            rule + sizeRule(bits),
            reservation(node),
            declaration.see().isEmpty() ? see(node) : declaration.see(),
            declaration.doc(),
            declaration.addedLater() || groupsAround(node).anyMatch(RowDecl::addedLater));
    if (fieldValues.containsKey(row.name())) {
      // Another variant's row of this name may have been narrower.
      ranges.forgetDefinitions();
    }
    fieldValues.merge(row.name(), Ranges.valuesOf(widths), Range::union);
    rows.put(row.index(), row);
    return row;
  }

  private RowModel.@Nullable Reservation reservation(RowTree.Node node) {
    Text text = node.declaration().reservedWhen();
    if (text == null || tree.isDropped(node)) {
      return null;
    }
    return new RowModel.Reservation(expressions.checkOnMessage(text, node), text.value());
  }

  private static String sizeRule(RowDecl.Bits bits) {
    if (bits.ifRoom()) {
      return ", if the padding has room";
    }
    return bits.truncatable() ? ", or fewer by truncation" : "";
  }

  /** The groups around a row, innermost first. */
  private Stream<RowDecl> groupsAround(RowTree.Node row) {
    return tree.groups().stream()
        .filter(group -> group.variant().equals(row.variant()))
        .filter(group -> row.name().startsWith(group.name() + "."))
        .map(RowTree.Node::declaration);
  }

  /** What the innermost group around a row cites. */
  private String see(RowTree.Node row) {
    return groupsAround(row).map(RowDecl::see).filter(see -> !see.isEmpty()).findFirst().orElse("");
  }

  private Expr without(Expr reserved, RowDecl taker, RowTree.Node node, Around around) {
    RowModel taken =
        tree.named(node.prefix() + taker.name()).stream()
            .filter(other -> other.variant().equals(node.variant()))
            .map(other -> Objects.requireNonNull(rows.get(other.position())))
            .findFirst()
            .orElseThrow();
    Expr rest = Folding.minusWherePresent(reserved, taken.width());
    Range left = around.ranges().of(rest, WidthLimits.of(node.bits().type()));
    // A table that compiled must not fail for a key that has since taken bits of the same row.
    if (readsKeyAddedLater(reserved) ? left.max() < 0 : left.min() < 0) {
      throw Objects.requireNonNull(taker.takenFrom())
          .source()
          .fault(
              Problem.RESERVED_TOO_SHORT,
              taker.name(),
              taken.widths().max(),
              (node.variant().isEmpty() ? "" : node.variant() + ".") + node.name(),
              around.ranges().of(reserved, WidthLimits.of(node.bits().type())).min());
    }
    return rest;
  }

  private static boolean readsKeyAddedLater(Expr width) {
    return width.parts().stream()
        .anyMatch(
            part ->
                (part instanceof Expr.KeyOf read && read.key().addedLater())
                    || (part instanceof Expr.HasKey has && has.key().addedLater()));
  }
}
