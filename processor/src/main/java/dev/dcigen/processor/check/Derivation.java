package dev.dcigen.processor.check;

import dev.dcigen.processor.model.RowKind;
import dev.dcigen.processor.model.TypeId;
import dev.dcigen.processor.read.Body;
import dev.dcigen.processor.read.RequireDecl;
import dev.dcigen.processor.read.RowDecl;
import dev.dcigen.processor.read.Text;
import dev.dcigen.processor.report.Problem;
import dev.dcigen.processor.report.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * An interface's rows after inheritance: the parents' rows, with its own inserted or substituted.
 */
final class Derivation {
  /** The name of the section that holds the rows common to all variants. */
  static final String COMMON = "";

  final Map<String, List<RowDecl>> sections =
      new LinkedHashMap<>(Map.of(COMMON, new ArrayList<>()));
  final List<Body.VariantDecl> variants = new ArrayList<>();
  final List<Text> drops = new ArrayList<>();
  final Map<String, Body.DefineDecl> defines = new LinkedHashMap<>();
  final List<RequireDecl> requires = new ArrayList<>();

  private final Set<TypeId> applied = new HashSet<>();

  Derivation(Body body) {
    apply(body);
  }

  List<RowDecl> rows(String section) {
    return Objects.requireNonNull(sections.get(section));
  }

  private void apply(Body body) {
    if (!applied.add(body.id())) {
      return;
    }
    body.parents().forEach(this::apply);
    boolean inheritsPadding =
        sections.values().stream().flatMap(List::stream).anyMatch(row -> row.is(RowKind.PADDING));
    Map<String, Integer> insertedAfter = new HashMap<>();
    for (RowDecl row : body.rows()) {
      Text anchor = row.after() != null ? row.after() : row.takenFrom();
      if (anchor != null) {
        insert(row, anchor, insertedAfter);
      } else if (!replace(row)) {
        append(row, inheritsPadding);
      }
    }
    drops.addAll(body.drops());
    requires.addAll(body.requires());
    Set<String> defined = new HashSet<>();
    for (Body.DefineDecl define : body.defines()) {
      if (!defined.add(define.name().value())) {
        throw define
            .name()
            .source()
            .fault(Problem.NAME_CLASH, define.name().value(), "another definition");
      }
      defines.put(define.name().value(), define);
    }
    for (Body.VariantDecl variant : body.variants()) {
      Derivation own = new Derivation(variant.body());
      if (sections.put(variant.name(), own.rows(COMMON)) != null) {
        throw variant
            .body()
            .source()
            .fault(Problem.NAME_CLASH, variant.name(), "an inherited variant");
      }
      variants.add(variant);
      defines.putAll(own.defines);
      own.drops.forEach(
          drop -> drops.add(new Text(variant.name() + "." + drop.value(), drop.source())));
    }
  }

  private boolean replace(RowDecl row) {
    boolean found = false;
    for (List<RowDecl> rows : sections.values()) {
      int index = indexOf(rows, row.name());
      if (index >= 0) {
        if (rows.get(index).content() instanceof RowDecl.Bits old
            && !(row.content() instanceof RowDecl.Bits bits && bits.type().equals(old.type()))) {
          throw row.source().fault(Problem.DUPLICATE_ROW, row.name());
        }
        rows.set(index, row);
        found = true;
      }
    }
    drops.removeIf(drop -> drop.value().equals(row.name()));
    return found;
  }

  /** Puts a row last: in each variant if there are any, and before inherited padding. */
  private void append(RowDecl row, boolean inheritsPadding) {
    sections.forEach(
        (section, rows) -> {
          if (section.equals(COMMON) == variants.isEmpty()) {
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
    if (sections.values().stream().anyMatch(rows -> indexOf(rows, row.name()) >= 0)) {
      throw row.source().fault(Problem.DUPLICATE_ROW, row.name());
    }
    boolean found = false;
    for (Map.Entry<String, List<RowDecl>> section : sections.entrySet()) {
      List<RowDecl> rows = section.getValue();
      String prefix = section.getKey() + ".";
      String name =
          anchor.value().startsWith(prefix)
              ? anchor.value().substring(prefix.length())
              : anchor.value();
      int index = indexOf(rows, name);
      if (index < 0) {
        continue;
      }
      found = true;
      if (row.after() != null) {
        // Several rows after one keep their own order.
        rows.add(index + insertedAfter.merge(prefix + name, 1, Integer::sum), row);
      } else if (rows.get(index).is(RowKind.RESERVED)
          && rows.get(index).repeat() == null
          && rows.get(index).at() == null) {
        rows.set(index, rows.get(index).givingBitsTo(row));
        rows.add(index, row);
      } else {
        throw anchor.source().fault(Problem.NOT_RESERVED, anchor.value());
      }
    }
    if (!found) {
      List<String> known = new ArrayList<>();
      sections.forEach(
          (section, rows) ->
              rows.forEach(
                  other ->
                      known.add(
                          section.equals(COMMON) || !anchor.value().contains(".")
                              ? other.name()
                              : section + "." + other.name())));
      throw anchor
          .source()
          .fault(Problem.UNKNOWN_ROW, anchor.value(), Spelling.suggest(anchor.value(), known));
    }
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
