package dev.dcigen.processor.derive;

import dev.dcigen.processor.declared.Body;
import dev.dcigen.processor.declared.RequireDecl;
import dev.dcigen.processor.declared.RowDecl;
import dev.dcigen.processor.declared.Text;
import dev.dcigen.processor.model.RowKind;
import dev.dcigen.processor.model.TypeId;
import dev.dcigen.processor.report.Fault;
import dev.dcigen.processor.report.Notice;
import dev.dcigen.processor.report.Problem;
import dev.dcigen.processor.report.Source;
import dev.dcigen.processor.report.Warning;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An interface's rows after inheritance: the parents' rows, with its own inserted or substituted.
 */
final class Derivation {
  /** A row that took the place of another. */
  record Replacement(RowDecl old, RowDecl row) {}

  /** A name in a {@code @Drop}. */
  record Drop(Text name, Layer layer) {
    Drop within(String groupOrVariant) {
      return new Drop(new Text(groupOrVariant + "." + name.value(), name.source()), layer);
    }
  }

  /** A {@code @Define}. */
  record Definition(Body.DefineDecl declaration, Layer layer) {
    String name() {
      return declaration.name().value();
    }
  }

  final Body root;
  final Map<String, List<RowDecl>> sections =
      new LinkedHashMap<>(Map.of(RowTree.COMMON, new ArrayList<>()));
  final List<Body.VariantDecl> variants = new ArrayList<>();
  final Map<String, Derivation> ofVariants = new LinkedHashMap<>();
  final List<Drop> drops = new ArrayList<>();
  // With the variants' own, and those that a later one replaces.
  final List<Definition> definitions = new ArrayList<>();
  final List<RequireDecl> requires = new ArrayList<>();
  final List<Replacement> replacements = new ArrayList<>();
  final List<Notice> notices = new ArrayList<>();

  // That of the last interface which has one.
  List<Text> sendOrder = List.of();

  private final Set<TypeId> applied = new HashSet<>();
  private final Map<Source, Layer> layers = new HashMap<>();
  private final Set<String> addedToVariants = new LinkedHashSet<>();
  private @Nullable Body lastTable;

  Derivation(Body body) {
    root = body;
    apply(body);
  }

  List<RowDecl> rows(String section) {
    return Objects.requireNonNull(sections.get(section));
  }

  /** The interface that declares a row. */
  Layer layer(RowDecl row) {
    return Objects.requireNonNull(layers.get(row.source()));
  }

  private void apply(Body body) {
    if (!applied.add(body.id())) {
      return;
    }
    body.parents().forEach(this::apply);
    Layer layer = new Layer(body, lastTable);
    applyRows(layer);
    body.drops().forEach(name -> drops.add(new Drop(name, layer)));
    requires.addAll(body.requires());
    if (!body.sendOrder().isEmpty()) {
      sendOrder = body.sendOrder();
    }
    Set<String> defined = new HashSet<>();
    for (Body.DefineDecl define : body.defines()) {
      Text name = define.name();
      if (!defined.add(name.value())) {
        throw name.source().fault(Problem.NAME_CLASH, name.value(), "another definition");
      }
      definitions.add(new Definition(define, layer));
    }
    body.variants().forEach(variant -> addVariant(variant, body));
    if (body.kind() == Body.Kind.TABLE) {
      lastTable = body;
    }
  }

  private void applyRows(Layer layer) {
    boolean inheritsPadding =
        sections.values().stream().flatMap(List::stream).anyMatch(row -> row.is(RowKind.PADDING));
    Map<String, Integer> insertedAfter = new HashMap<>();
    for (RowDecl row : layer.body().rows()) {
      layers.put(row.source(), layer);
      Text anchor = row.after() != null ? row.after() : row.takenFrom();
      if (anchor != null) {
        insert(row, anchor, insertedAfter);
      } else if (!replace(row)) {
        append(row, inheritsPadding);
      }
    }
  }

  private void addVariant(Body.VariantDecl variant, Body table) {
    Derivation own = new Derivation(variant.body());
    Source source = variant.body().source();
    if (sections.put(variant.name(), own.rows(RowTree.COMMON)) != null) {
      throw source.fault(Problem.VARIANT_REDECLARED, variant.name(), table.id().simpleName());
    }
    variants.add(variant);
    ofVariants.put(variant.name(), own);
    own.layers.forEach(layers::putIfAbsent);
    definitions.addAll(own.definitions);
    own.drops.forEach(drop -> drops.add(drop.within(variant.name())));
    addedToVariants.stream()
        .filter(name -> indexOf(own.rows(RowTree.COMMON), name) < 0)
        .forEach(
            name -> notices.add(source.notice(Warning.ROW_NOT_IN_VARIANT, name, variant.name())));
  }

  private boolean replace(RowDecl row) {
    boolean found = false;
    for (List<RowDecl> rows : sections.values()) {
      int index = indexOf(rows, row.name());
      if (index >= 0) {
        if (!canReplace(row, rows.get(index))) {
          throw duplicate(row, rows.get(index));
        }
        replacements.add(new Replacement(rows.set(index, row), row));
        found = true;
      }
    }
    undrop(row);
    return found;
  }

  // Java does not check this for a variant's row, or where the parameters differ.
  private static boolean canReplace(RowDecl row, RowDecl old) {
    if ((row.repeat() == null) != (old.repeat() == null)) {
      return false;
    }
    if (old.content() instanceof RowDecl.Group group) {
      return row.content() instanceof RowDecl.Group narrower
          && narrower.body().lineage().anyMatch(body -> body.id().equals(group.body().id()));
    }
    return row.content() instanceof RowDecl.Bits bits
        && bits.type().equals(((RowDecl.Bits) old.content()).type());
  }

  private void undrop(RowDecl row) {
    for (Drop drop : List.copyOf(drops)) {
      if (drop.name().value().equals(row.name())) {
        drops.removeIf(other -> other.name().equals(drop.name()));
        if (!layer(row).covers(drop.layer())) {
          notices.add(
              Overrides.tooEarly(
                  drop.name().source(),
                  "@Drop(\"" + row.name() + "\")",
                  drop.layer(),
                  layer(row),
                  root));
        }
      }
    }
  }

  /** Puts a row last: in each variant if there are any, and before inherited padding. */
  private void append(RowDecl row, boolean inheritsPadding) {
    if (!variants.isEmpty()) {
      addedToVariants.add(row.name());
    }
    sections.forEach(
        (section, rows) -> {
          if (section.equals(RowTree.COMMON) == variants.isEmpty()) {
            int index = 0;
            while (index < rows.size()
                && !(inheritsPadding && rows.get(index).is(RowKind.PADDING))) {
              index++;
            }
            rows.add(index, row);
          }
        });
  }

  private void insert(RowDecl row, Text anchor, Map<String, Integer> insertedAfter) {
    for (List<RowDecl> rows : sections.values()) {
      if (indexOf(rows, row.name()) >= 0) {
        throw duplicate(row, rows.get(indexOf(rows, row.name())));
      }
    }
    boolean found = false;
    for (Map.Entry<String, List<RowDecl>> section : sections.entrySet()) {
      List<RowDecl> rows = section.getValue();
      String name = Anchors.within(section.getKey(), anchor.value());
      int index = indexOf(rows, name);
      if (index < 0) {
        continue;
      }
      found = true;
      RowDecl named = rows.get(index);
      if (row.after() != null) {
        // Several rows after one keep their own order.
        int place = index + insertedAfter.merge(section.getKey() + "." + name, 1, Integer::sum);
        checkPasses(row, anchor, rows, place);
        rows.add(place, row);
      } else if (named.is(RowKind.RESERVED) && named.repeat() == null && named.at() == null) {
        rows.set(index, named.givingBitsTo(row));
        rows.add(index, row);
      } else {
        throw anchor.source().fault(Problem.NOT_RESERVED, anchor.value());
      }
    }
    if (!found) {
      throw Anchors.missing(anchor, layer(row).body(), this);
    }
  }

  private void checkPasses(RowDecl row, Text anchor, List<RowDecl> rows, int place) {
    RowDecl before = rows.get(place - 1);
    if (place < rows.size()
        && before.passes() > 1
        && before.passes() == rows.get(place).passes()
        && before.passes() != row.passes()) {
      notices.add(
          anchor
              .source()
              .notice(Warning.PASSES_SPLIT, row.name(), before.name(), rows.get(place).name()));
    }
  }

  private Fault duplicate(RowDecl row, RowDecl old) {
    return row.source()
        .fault(
            Problem.DUPLICATE_ROW,
            row.name(),
            layer(old).body().id().simpleName(),
            layer(row).body().id().simpleName());
  }

  private static int indexOf(List<RowDecl> rows, String name) {
    for (int i = rows.size() - 1; i >= 0; i--) {
      if (rows.get(i).name().equals(name)) {
        return i;
      }
    }
    return -1;
  }
}
