package dev.dcigen.processor.check;

import dev.dcigen.processor.declared.Body;
import dev.dcigen.processor.declared.RequireDecl;
import dev.dcigen.processor.declared.RowDecl;
import dev.dcigen.processor.declared.Text;
import dev.dcigen.processor.derive.RowTree;
import dev.dcigen.processor.model.Expr;
import dev.dcigen.processor.model.Names;
import dev.dcigen.processor.model.Requirement;
import dev.dcigen.processor.model.RowKind;
import dev.dcigen.processor.model.RowModel;
import dev.dcigen.processor.model.TableModel;
import dev.dcigen.processor.model.Type;
import dev.dcigen.processor.model.TypeId;
import dev.dcigen.processor.report.Fault;
import dev.dcigen.processor.report.Problem;
import dev.dcigen.processor.report.Source;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Checks the expressions of one table, and notes which fields they read. */
final class TableExpressions {
  /**
   * Where an expression stands.
   *
   * @param subject what it belongs to, for errors
   * @param position the number of rows before it, or -1 where it is needed before any field
   */
  record Site(String subject, int position, String variant, String prefix, List<String> indices) {
    static Site beforeFields(String subject) {
      return new Site(subject, -1, RowTree.COMMON, "", List.of());
    }

    Site within(String otherPrefix, List<String> otherIndices) {
      return new Site(subject, position, variant, otherPrefix, otherIndices);
    }
  }

  private static final Site DEFINITION =
      new Site("", Integer.MAX_VALUE, RowTree.COMMON, "", List.of());

  final Set<String> selectors = new LinkedHashSet<>();
  final Set<RowModel> inputRows = new TreeSet<>(Comparator.comparingInt(RowModel::index));
  final Map<String, Expr.Defined> definitions = new LinkedHashMap<>();
  final Set<String> definitionsRead = new LinkedHashSet<>();
  final LocalDefinitions locals;
  boolean readsLastRow;
  boolean readsInput;

  private final ConfigChecker configs;
  private final @Nullable TypeId config;
  private final @Nullable TableModel input;
  private final RowTree tree;
  private final Map<String, Body.DefineDecl> defines;
  private final Trail open = new Trail();
  private final int padding;
  private final int truncatable;
  private boolean lastRowReadsField;

  TableExpressions(
      ConfigChecker configs, @Nullable TypeId config, @Nullable TableModel input, RowTree tree) {
    this.configs = configs;
    this.config = config;
    this.input = input;
    this.tree = tree;
    this.defines = tree.defines();
    this.locals =
        new LocalDefinitions(
            tree.groupScopes(),
            (text, site) -> new Typer(configs, config, new SiteScope(site), text).check(null));
    this.padding = tree.first(bits -> bits.kind() == RowKind.PADDING);
    this.truncatable = tree.first(RowDecl.Bits::truncatable);
    RowTree.Node last = tree.rows().get(tree.rows().size() - 1);
    this.lastRowReadsField =
        isCountedFromEnd(last)
            && !last.bits().ifRoom()
            && (readsField(last, last.bits().width(), Type.Simple.INT)
                || readsField(last, last.declaration().when(), Type.Simple.BOOLEAN));
  }

  private boolean readsField(RowTree.Node row, @Nullable Text text, Type type) {
    Site site = new Site(row.name(), row.position(), row.variant(), row.prefix(), row.indices());
    return text != null
        && new Typer(configs, config, new SiteScope(site), text)
            .check(type).parts().stream()
                .anyMatch(part -> part instanceof Expr.FieldValue || part instanceof Expr.HasField);
  }

  Expr check(Text text, Type type, Site site) {
    Expr expr = new Typer(configs, config, new SiteScope(site), text).check(type);
    noteReads(expr, site, text.source());
    return expr;
  }

  Requirement check(RequireDecl require, Site site) {
    Text key = require.rangeOf();
    if (key != null) {
      throw key.source().fault(Problem.BAD_VALUE, "rangeOf", key.value(), "left out in a table");
    }
    Requirement requirement = Typer.requirement(configs, config, new SiteScope(site), require);
    noteReads(requirement.condition(), site, require.that().source());
    requirement.values().forEach(value -> noteReads(value, site, require.otherwise().source()));
    return locals.naming(requirement, site);
  }

  /**
   * A condition that is tested on a whole message, so that the fields it reads choose no layout.
   */
  Expr checkOnMessage(Text text, RowTree.Node row) {
    Site site = new Site(row.name(), Integer.MAX_VALUE, row.variant(), row.prefix(), List.of());
    Expr expr = new Typer(configs, config, new SiteScope(site), text).check(Type.Simple.BOOLEAN);
    for (Expr part : expr.parts()) {
      if (part instanceof Expr.InputValue value) {
        inputRows.add(value.row());
      } else if (part instanceof Expr.HasField has) {
        seen(has.row(), site, text.source());
      } else if (part instanceof Expr.FieldValue value) {
        seen(value.row(), site, text.source());
      }
    }
    return expr;
  }

  /** Size alignment asks for this before there is a table to bind, so it reads only keys. */
  Expr checkMonitoring(Text text) {
    Scope keysOnly =
        new Scope() {
          @Override
          public @Nullable Expr value(String path, Source source) {
            if (!isKey(path) && (defines.containsKey(path) || tree.names().contains(path))) {
              throw source.fault(Problem.READS_ROW, "monitoredWhen", path);
            }
            return null;
          }

          @Override
          public Collection<String> names() {
            return List.of();
          }
        };
    return new Typer(configs, config, keysOnly, text).check(Type.Simple.BOOLEAN);
  }

  private boolean isKey(String name) {
    return config != null
        && (configs.key(config, name).isPresent() || configs.formula(config, name).isPresent());
  }

  Expr.Defined definition(Body.DefineDecl define) {
    String name = define.name().value();
    Expr.Defined defined = definitions.get(name);
    if (defined == null) {
      Text text = define.value();
      defined =
          new Expr.Defined(
              name,
              open.enter(
                  name,
                  name,
                  text.source(),
                  () -> new Typer(configs, config, new SiteScope(DEFINITION), text).check(null)));
      definitions.put(name, defined);
      // A definition is generated even where no row reads it.
      for (Expr part : defined.parts()) {
        if (part instanceof Expr.InputValue value) {
          inputRows.add(value.row());
        }
      }
    }
    return defined;
  }

  /**
   * Whether a row is the last, follows the padding and reads no field, so that its position is
   * known at once.
   */
  boolean isCountedFromEnd(RowTree.Node row) {
    return row.position() == tree.rows().size() - 1
        && row.position() > padding
        && !lastRowReadsField
        && row.prefix().isEmpty()
        && row.declaration().takenBy().isEmpty();
  }

  private void noteReads(Expr expr, Site site, Source source) {
    for (Expr part : expr.parts()) {
      if (part instanceof Expr.InputValue value) {
        inputRows.add(value.row());
      } else if (part instanceof Expr.HasField has) {
        earlier(has.row(), site, source);
      } else if (part instanceof Expr.FieldValue value) {
        RowTree.Node row = earlier(value.row(), site, source);
        checkPositionIsKnown(row, source);
        if (row.bits().kind() == RowKind.CONSTANT) {
          throw source.fault(
              Problem.READS_UNFIT_ROW, row.name(), "it is a constant; write its value");
        }
        selectors.add(value.row());
      }
    }
  }

  private RowTree.Node earlier(String name, Site site, Source source) {
    if (site.position() < 0) {
      throw source.fault(Problem.READS_ROW, site.subject(), name);
    }
    RowTree.Node row = seen(name, site, source);
    readsLastRow |= isCountedFromEnd(row);
    return row;
  }

  private RowTree.Node seen(String name, Site site, Source source) {
    return visible(name, site).orElseThrow(() -> unseen(name, site, source));
  }

  private Fault unseen(String name, Site site, Source source) {
    List<String> variants = tree.named(name).stream().map(RowTree.Node::variant).toList();
    return variants.contains(RowTree.COMMON) || variants.contains(site.variant())
        ? source.fault(Problem.READS_LATER_ROW, site.subject(), name)
        : source.fault(Problem.READS_OTHER_VARIANT, site.subject(), name, variants.get(0));
  }

  private Optional<RowTree.Node> visible(String name, Site site) {
    return tree.named(name).stream()
        .filter(
            row ->
                row.variant().equals(RowTree.COMMON)
                    || row.variant().equals(site.variant())
                    || site.equals(DEFINITION))
        .filter(
            row ->
                row.position() < site.position()
                    || (isCountedFromEnd(row)
                        && site.position() >= 0
                        && row.position() > site.position()))
        .findFirst();
  }

  /** A decoder must find a field before it knows the widths that depend on it. */
  void checkPositionIsKnown(RowTree.Node row, Source source) {
    if (!row.indices().isEmpty()) {
      throw source.fault(Problem.READS_UNFIT_ROW, row.name(), "it repeats");
    }
    if (row.position() >= Math.min(padding, truncatable) && !isCountedFromEnd(row)) {
      throw source.fault(
          Problem.READS_UNFIT_ROW,
          row.name(),
          "padding or truncation moves it; put it before those, or last");
    }
  }

  private static Type readable(String name, Type type, List<String> indices, Source source) {
    if (!indices.isEmpty() || type == Type.Simple.LONG || type == Type.Simple.BITS) {
      throw source.fault(
          Problem.READS_UNFIT_ROW,
          name,
          indices.isEmpty() ? "it is a " + type + "; make it an int" : "it repeats");
    }
    return type;
  }

  /** The indices, fields, definitions and input fields that a site sees. */
  private final class SiteScope implements Scope {
    private final Site site;

    SiteScope(Site site) {
      this.site = site;
    }

    @Override
    public @Nullable Expr value(String path, Source source) {
      if (site.indices().contains(path)) {
        return new Expr.Variable(path, Type.Simple.INT);
      }
      Expr local = locals.value(path, site);
      if (local != null) {
        return local;
      }
      Body.DefineDecl define = defines.get(path);
      if (define != null) {
        definitionsRead.add(path);
        return definition(define);
      }
      if (input != null && path.startsWith("input.")) {
        readsInput = true;
        return input.rows().stream()
            .filter(row -> path.equals("input." + row.name()))
            .max(Comparator.comparingLong(row -> row.widths().max()))
            .map(
                row -> {
                  readable(path, row.type(), row.indices(), source);
                  return new Expr.InputValue(row);
                })
            .orElse(null);
      }
      RowTree.Node row = field(path, source);
      return row == null
          ? null
          : new Expr.FieldValue(
              row.name(), readable(path, row.bits().type(), row.indices(), source));
    }

    @Override
    public @Nullable Expr presence(String path, Source source) {
      RowTree.Node row = field(path, source);
      if (row != null && !row.indices().isEmpty()) {
        throw source.fault(Problem.READS_UNFIT_ROW, path, "it repeats");
      }
      return row == null ? null : new Expr.HasField(row.name());
    }

    /**
     * Looks in the groups around the site, innermost first. A key hides a row that is unreadable.
     */
    private RowTree.@Nullable Node field(String path, Source source) {
      String name = path.startsWith("this.") ? path.substring("this.".length()) : path;
      boolean isKey = isKey(path);
      for (String prefix = site.prefix(); ; prefix = Names.prefix(Names.group(prefix))) {
        List<RowTree.Node> rows = tree.named(prefix + name);
        if (!rows.isEmpty() && !isKey) {
          return rows.get(0);
        }
        if (visible(prefix + name, site).filter(row -> row.indices().isEmpty()).isPresent()) {
          throw source.fault(Problem.AMBIGUOUS_NAME, path);
        }
        if (prefix.isEmpty()) {
          return null;
        }
      }
    }

    @Override
    public Collection<String> names() {
      List<String> names = new ArrayList<>(site.indices());
      names.addAll(defines.keySet());
      names.addAll(locals.names(site));
      tree.names().stream().filter(name -> !name.equals(site.subject())).forEach(names::add);
      if (input != null) {
        input.rows().forEach(row -> names.add("input." + row.name()));
      }
      return names;
    }

    @Override
    public String advice(String name) {
      if (name.equals("input") && input == null) {
        return ". To read another message, name its table in input = ... of a @FieldTable";
      }
      return config == null
          ? ""
          : ". The table reads " + config + "; for the keys of another, write config = ...";
    }
  }
}
