package dev.dcigen.fuzz;

import dev.dcigen.processor.check.ConfigChecker;
import dev.dcigen.processor.check.TableChecker;
import dev.dcigen.processor.declared.Body;
import dev.dcigen.processor.declared.ConfigDecl;
import dev.dcigen.processor.declared.PinDecl;
import dev.dcigen.processor.declared.RowDecl;
import dev.dcigen.processor.declared.TableDecl;
import dev.dcigen.processor.declared.Text;
import dev.dcigen.processor.model.Expr;
import dev.dcigen.processor.model.Key;
import dev.dcigen.processor.model.Origins;
import dev.dcigen.processor.model.Range;
import dev.dcigen.processor.model.RowKind;
import dev.dcigen.processor.model.TableModel;
import dev.dcigen.processor.model.Type;
import dev.dcigen.processor.model.TypeId;
import dev.dcigen.processor.plan.PinnedPlan;
import dev.dcigen.processor.plan.Pinner;
import dev.dcigen.processor.report.Fault;
import dev.dcigen.processor.report.Source;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Parses, checks and evaluates a text as a row's width, which must stay within its bounds. */
public final class Expressions {
  @SuppressWarnings("NullAway") // Only the reporter looks at the element.
  private static final Source SOURCE = new Source(null, null, null);

  private static final Type INT = Type.Simple.INT;
  private static final TypeId OUTER = id("Outer");
  private static final TypeId INNER = id("Inner");
  private static final Type MODE =
      new Type.Enumeration(id("Mode"), List.of("A", "B"), List.of("a", "b"));
  private static final Map<TypeId, ConfigDecl> CONFIGS =
      Map.of(
          INNER, config(INNER, key("n", INT)),
          OUTER,
              config(
                  OUTER,
                  key("n", INT),
                  key("unset", INT),
                  key("on", Type.Simple.BOOLEAN),
                  key("mode", MODE),
                  key("list", new Type.ListOf(INT)),
                  key("group", new Type.Group(INNER)),
                  key("groups", new Type.ListOf(new Type.Group(INNER)))));
  private static final List<Text> KEYS =
      Stream.of("n=5", "mode=b", "list=-2,9", "group.n=0", "groups[0].n=3")
          .map(Expressions::text)
          .toList();

  private Expressions() {}

  /** Jazzer's entry point. */
  public static void fuzzerTestOneInput(byte[] input) {
    TypeId id = id("Table");
    Body body =
        new Body(
            id,
            Body.Kind.TABLE,
            List.of(),
            List.of(
                row("field", INT, "2"),
                row("kind", MODE, "1"),
                row("x", Type.Simple.BITS, new String(input, StandardCharsets.UTF_8))),
            List.of(),
            List.of(),
            List.of(),
            List.of(new Body.DefineDecl(id, text("named"), text("field + n"))),
            List.of(),
            SOURCE);
    TableDecl table =
        new TableDecl(
            new TableModel.Heading(
                id,
                true,
                "t",
                List.of(),
                "",
                0,
                false,
                "",
                false,
                "",
                new Origins(List.of(), List.of(), Map.of())),
            null,
            OUTER,
            SOURCE,
            null,
            SOURCE,
            null,
            null,
            body,
            List.of());
    try {
      TableModel model =
          new TableChecker(
                  new ConfigChecker(config -> Objects.requireNonNull(CONFIGS.get(config))),
                  warning -> {})
              .model(table);
      Range bounds = model.row("x").widths();
      for (PinnedPlan.Layout layout :
          Pinner.plan(new PinDecl(id, true, table, 1 << 16, SOURCE, KEYS, SOURCE), model)
              .layouts()) {
        int width = layout.slots().get(2).width();
        if (width < bounds.min() || width > bounds.max()) {
          throw new AssertionError(width + " is outside " + bounds);
        }
      }
    } catch (Fault refused) {
      // A compile error with a place.
    }
  }

  private static TypeId id(String name) {
    return new TypeId("p", List.of(name));
  }

  private static Text text(String value) {
    return new Text(value, SOURCE);
  }

  private static ConfigDecl config(TypeId id, ConfigDecl.KeyDecl... keys) {
    ConfigDecl.FormulaDecl formula =
        new ConfigDecl.FormulaDecl(
            "plus", List.of(new Expr.Variable("k", INT)), INT, text("n + k"), "", SOURCE);
    return new ConfigDecl(
        id, true, false, null, Set.of(id), List.of(keys), List.of(formula), List.of());
  }

  private static ConfigDecl.KeyDecl key(String name, Type type) {
    Key key =
        new Key(
            name,
            type,
            new Range(-2, 9),
            List.of(),
            type instanceof Type.ListOf ? 3 : 0,
            "",
            "",
            "",
            false,
            null);
    return new ConfigDecl.KeyDecl(
        key, key.entryType().equals(INT) ? Map.of("max", SOURCE) : Map.of(), SOURCE);
  }

  private static RowDecl row(String name, Type type, String width) {
    return new RowDecl(
        name,
        new RowDecl.Bits(RowKind.FIELD, type, text(width), 0, false, false, false),
        null,
        null,
        null,
        null,
        null,
        null,
        List.of(),
        List.of(),
        "",
        "",
        false,
        SOURCE);
  }
}
