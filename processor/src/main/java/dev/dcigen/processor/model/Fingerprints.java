package dev.dcigen.processor.model;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * Numbers that change when what decides a table's bits changes. Generated code of different
 * releases compares them, so the texts that are hashed here must not change.
 */
public final class Fingerprints {
  private Fingerprints() {}

  /** Of the rows, their order and rules. Formulas are left out: they are called, not copied. */
  public static int of(TableModel table) {
    return hash(
        node(
            "table",
            table.heading().minSize(),
            text(table.size()),
            each(table.rows(), Fingerprints::text),
            each(table.definitions(), defined -> node(defined.name(), text(defined.body()))),
            each(table.steps(), Fingerprints::text),
            table.variantField(),
            each(table.variants(), Fingerprints::text),
            each(table.lastSteps(), Fingerprints::text)));
  }

  /** Of an expression, in which a definition counts by its name. */
  public static int of(@Nullable Expr expr) {
    return hash(text(expr));
  }

  /** Unlike {@link String#hashCode}, it tells apart any two texts that differ in a few bytes. */
  public static int hash(String text) {
    CRC32 crc = new CRC32();
    crc.update(text.getBytes(StandardCharsets.UTF_8));
    return (int) crc.getValue();
  }

  private static String text(RowModel row) {
    return node(
        row.name(),
        row.variant(),
        row.kind().name(),
        row.constant(),
        row.truncatable(),
        row.ifRoom());
  }

  private static String text(VariantModel variant) {
    return node(
        variant.name(),
        String.valueOf(variant.value()),
        text(variant.when()),
        each(variant.steps(), Fingerprints::text));
  }

  private static String text(Step step) {
    if (step instanceof Step.Place place) {
      return node("place", place.row().name(), text(place.row().width()));
    } else if (step instanceof Step.Check check) {
      return node("check", text(check.requirement().condition()));
    } else if (step instanceof Step.Move move) {
      return node("move", text(move.position()));
    } else if (step instanceof Step.Guard guard) {
      return node("if", text(guard.condition()), each(guard.steps(), Fingerprints::text));
    }
    Step.Passes passes = (Step.Passes) step;
    return node(
        "passes",
        passes.passes(),
        each(
            passes.loops(),
            loop ->
                node(loop.index(), text(loop.count()), each(loop.steps(), Fingerprints::text))));
  }

  private static String text(@Nullable Expr expr) {
    if (expr == null) {
      return "";
    }
    return expr instanceof Expr.Defined defined
        ? node("defined", defined.name())
        : node(label(expr), each(expr.children(), Fingerprints::text));
  }

  private static String label(Expr expr) {
    if (expr instanceof Expr.Literal e) {
      return "=" + e.value();
    } else if (expr instanceof Expr.Variable e) {
      return e.name();
    } else if (expr instanceof Expr.KeyOf e) {
      return "." + e.key().name();
    } else if (expr instanceof Expr.KeyOfEach e) {
      return "[]." + e.key().name();
    } else if (expr instanceof Expr.HasKey e) {
      return "has ." + e.key().name();
    } else if (expr instanceof Expr.FormulaOf e) {
      return "formula " + e.formula().name();
    } else if (expr instanceof Expr.FormulaOfEach e) {
      return "[].formula " + e.formula().name();
    } else if (expr instanceof Expr.FieldValue e) {
      return "field " + e.row();
    } else if (expr instanceof Expr.HasField e) {
      return "has " + e.row();
    } else if (expr instanceof Expr.InputValue e) {
      return "input " + e.row().name();
    } else if (expr instanceof Expr.Call e) {
      return e.function().name();
    } else if (expr instanceof Expr.Binary e) {
      return e.operator().name();
    }
    return expr.getClass().getSimpleName();
  }

  private static <T> String each(List<T> items, java.util.function.Function<T, String> text) {
    return items.stream().map(text).collect(Collectors.joining(",", "[", "]"));
  }

  private static String node(String label, Object... parts) {
    return label + each(List.of(parts), String::valueOf);
  }
}
