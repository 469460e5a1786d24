package dev.dcigen.processor.check;

import dev.dcigen.processor.declared.RowDecl;
import dev.dcigen.processor.declared.TableDecl;
import dev.dcigen.processor.derive.RowTree;
import dev.dcigen.processor.model.ConfigModel;
import dev.dcigen.processor.model.Expr;
import dev.dcigen.processor.model.GroupModel;
import dev.dcigen.processor.model.Range;
import dev.dcigen.processor.model.RowKind;
import dev.dcigen.processor.model.RowModel;
import dev.dcigen.processor.model.Step;
import dev.dcigen.processor.model.TableModel;
import dev.dcigen.processor.model.Type;
import dev.dcigen.processor.model.TypeId;
import dev.dcigen.processor.report.Fault;
import dev.dcigen.processor.report.Notice;
import dev.dcigen.processor.report.Problem;
import dev.dcigen.processor.report.Source;
import dev.dcigen.processor.report.Warning;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Checks tables, each once. */
public final class TableChecker {
  // Their values are packed into one number, by which a family finds its codec.
  private static final int MAX_INPUT_BITS = 63;

  private final ConfigChecker configs;
  private final Map<TypeId, TableModel> models = new HashMap<>();
  private final Map<TypeId, List<Notice>> notices = new LinkedHashMap<>();
  private final UnreadDefinitions unread = new UnreadDefinitions();
  private final Consumer<Notice> warnings;

  /** Checks against the configurations of {@code configs}. */
  public TableChecker(ConfigChecker configs, Consumer<Notice> warnings) {
    this.warnings = warnings;
    this.configs = configs;
  }

  /** The checked table. */
  public TableModel model(TableDecl table) {
    TableModel model = models.get(table.heading().id());
    if (model == null) {
      model = check(table);
      models.put(table.heading().id(), model);
    }
    return model;
  }

  /** Gives the warnings that depend on all tables. */
  public void finish() {
    unread.notices().forEach(warnings);
  }

  private TableModel check(TableDecl table) {
    ConfigModel config = table.config() == null ? null : configs.model(table.config());
    TableModel base = table.base() == null ? null : model(table.base());
    if (base != null
        && base.config() != null
        && config != null
        && !configs.isAssignable(new Type.Group(config.id()), new Type.Group(base.config().id()))) {
      throw table.configSource().fault(Problem.CONFIG_NOT_DERIVED, config.id(), base.config().id());
    }
    TableModel input = table.input() == null ? null : model(table.input());
    RowTree tree = new RowTree(table.body());
    for (TableDecl.Embedded embedded : table.embedded()) {
      new Embedding(embedded, model(embedded.table()), configs).checkWithin(table, tree);
    }
    boolean positioned =
        Stream.concat(tree.rows().stream(), tree.groups().stream())
            .anyMatch(node -> node.declaration().at() != null);
    checkPlacement(tree, positioned);
    GeneratedNames.check(tree);

    TableExpressions expressions = new TableExpressions(configs, table.config(), input, tree);
    tree.defines().values().forEach(expressions::definition);
    StepBuilder builder = new StepBuilder(tree, expressions, new WidestKeys(config));
    List<Step> steps =
        new ArrayList<>(
            builder.checks(
                tree.requires(RowTree.COMMON),
                TableExpressions.Site.beforeFields("a table's requirement"),
                Folding.TRUE));
    steps.addAll(builder.steps(tree.section(RowTree.COMMON)));
    Variants variants = new Variants(tree, expressions, builder);
    Expr size =
        table.size() == null
            ? null
            : expressions.check(
                table.size(), Type.Simple.INT, TableExpressions.Site.beforeFields("the size"));
    Expr monitoredWhen =
        table.monitoredWhen() == null ? null : expressions.checkMonitoring(table.monitoredWhen());

    List<RowModel> rows = new ArrayList<>(builder.rows.values());
    Source source = table.body().source();

    if (table.heading().lazyRequirements()
        && !(tree.variants().isEmpty() && OneLayout.follows(steps))) {
      throw source.fault(Problem.LAZY_WITH_LAYOUTS, table.heading().name());
    }
    checkCases(expressions.inputRows, MAX_INPUT_BITS, source);
    unread.note(tree.defines().values(), expressions.definitionsRead);
    expressions.locals.noteUnread(unread);
    warn(table, tree, expressions);
    RowModel earlyRow = expressions.readsLastRow ? rows.get(rows.size() - 1) : null;
    List<Step> lastSteps = List.of();
    if (rows.stream().noneMatch(row -> row.kind() == RowKind.PADDING)) {
      rows.add(spareBits(rows.size(), positioned));
      lastSteps = positioned ? List.of() : List.of(new Step.Place(rows.get(rows.size() - 1)));
    }
    return new TableModel(
        table.heading(),
        base,
        config,
        input,
        size,
        monitoredWhen,
        List.copyOf(rows),
        groups(tree),
        List.copyOf(expressions.definitions.values()),
        expressions.locals.used(),
        List.copyOf(steps),
        variants.models,
        lastSteps,
        variants.field,
        Set.copyOf(expressions.selectors),
        earlyRow,
        List.copyOf(expressions.inputRows),
        positioned,
        size == null ? 0 : builder.range(size).max());
  }

  /** Leaves out what the base has too: its author was told, and may have meant it. */
  private void warn(TableDecl table, RowTree tree, TableExpressions expressions) {
    List<Notice> found = new ArrayList<>(tree.losses());
    found.addAll(WidthLimits.emptyConstants(tree));
    if (table.input() != null && !expressions.readsInput) {
      found.add(table.inputSource().notice(Warning.UNREAD_INPUT, table.input().heading().id()));
    }
    if (table.heading().lazyRequirements() && expressions.selectors.isEmpty()) {
      found.add(
          table
              .body()
              .source()
              .notice(
                  Warning.NO_EFFECT,
                  "lazyRequirements",
                  table.heading().name(),
                  "no requirement reads a field; remove it"));
    }
    notices.put(table.heading().id(), found);
    List<Notice> inherited =
        table.base() == null
            ? List.of()
            : notices.getOrDefault(table.base().heading().id(), List.of());
    for (Notice notice : found) {
      if (inherited.stream().noneMatch(other -> other.message().equals(notice.message()))) {
        warnings.accept(notice.orAt(table.body().source()));
      }
    }
  }

  private static RowModel spareBits(int index, boolean positioned) {
    return new RowModel(
        index,
        positioned ? "otherBits" : "padding",
        RowTree.COMMON,
        RowKind.PADDING,
        Type.Simple.BITS,
        positioned ? List.of("gap") : List.of(),
        Folding.ZERO,
        Range.of(0),
        0,
        false,
        false,
        false,
        positioned ? "what no row covers" : "up to the size",
        null,
        "",
        positioned ? "Bits outside the configured blocks." : "Padding bits, if required.",
        false);
  }

  private static List<GroupModel> groups(RowTree tree) {
    Map<String, GroupModel> groups = new LinkedHashMap<>();
    for (RowTree.Node node : tree.groups()) {
      RowDecl declaration = node.declaration();
      TypeId type = ((RowDecl.Group) declaration.content()).body().id();
      GroupModel group =
          new GroupModel(
              node.name(), type, declaration.repeat() != null, node.indices(), declaration.doc());
      GroupModel namesake = groups.putIfAbsent(node.name(), group);
      if (namesake != null
          && !(namesake.type().equals(type) && namesake.repeated() == group.repeated())) {
        throw declaration
            .source()
            .fault(Problem.NAME_CLASH, node.name(), "another variant's group of another type");
      }
    }
    return List.copyOf(groups.values());
  }

  private static void checkCases(Collection<RowModel> read, int limit, Source source) {
    long bits = read.stream().mapToLong(row -> row.widths().max()).sum();
    if (bits > limit) {
      throw source.fault(
          Problem.INPUT_TOO_WIDE,
          read.stream().map(RowModel::name).collect(Collectors.joining(", ")),
          bits,
          limit);
    }
  }

  private static void checkPlacement(RowTree tree, boolean positioned) {
    int padding = tree.first(bits -> bits.kind() == RowKind.PADDING);
    int truncatable = tree.first(RowDecl.Bits::truncatable);
    for (RowTree.Node row : tree.rows()) {
      RowDecl.Bits bits = row.bits();
      if (bits.kind() == RowKind.PADDING
          && (row.position() != padding
              || positioned
              || !row.prefix().isEmpty()
              || !tree.variants().isEmpty())) {
        throw misplaced(
            "Padding",
            row,
            "a table has one at most, outside any group, and none beside @At or variants");
      }
      if (bits.truncatable()
          && (row.position() != truncatable || positioned || !row.indices().isEmpty())) {
        throw misplaced(
            "Truncatable", row, "a table has one at most, outside any repeat, and none beside @At");
      }
      if (bits.ifRoom()
          && (row.position() != tree.rows().size() - 1
              || row.position() < padding
              || !row.prefix().isEmpty()
              || bits.truncatable())) {
        throw misplaced(
            "IfRoom", row, "it is for the last row, after a @Padding row and outside any group");
      }
    }
  }

  private static Fault misplaced(String annotation, RowTree.Node row, String reason) {
    return row.declaration().source().fault(Problem.MISPLACED, annotation, row.name(), reason);
  }
}
