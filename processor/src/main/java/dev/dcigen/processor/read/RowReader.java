package dev.dcigen.processor.read;

import dev.dcigen.processor.declared.Body;
import dev.dcigen.processor.declared.RowDecl;
import dev.dcigen.processor.declared.Text;
import dev.dcigen.processor.model.RowKind;
import dev.dcigen.processor.model.Type;
import dev.dcigen.processor.report.Fault;
import dev.dcigen.processor.report.Problem;
import dev.dcigen.processor.report.Source;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/** Reads one method of a table. */
final class RowReader {
  private static final Pattern DEFINITION =
      Pattern.compile(
          "\\s*(\\p{javaJavaIdentifierStart}\\p{javaJavaIdentifierPart}*)\\s*=(?!=)\\s*(.+)",
          Pattern.DOTALL);

  private RowReader() {}

  static RowDecl read(Interfaces.Method method, Function<TypeElement, Body> fragments) {
    ExecutableElement element = method.element();
    Source source = Source.of(element);
    Mirror row =
        Mirror.oneOf(element, "Field", "Reserved", "Constant", "Group", "Padding")
            .orElseThrow(() -> source.fault(Problem.NOT_A_ROW, method.name()));
    Optional<Mirror> placement = Mirror.oneOf(element, "After", "TakenFrom");
    if (!row.name().equals("Field") && !row.name().equals("Reserved")) {
      refuse(
          method,
          "it is for a @Field or @Reserved row",
          "Truncatable",
          "IfRoom",
          "TakenFrom",
          "ReservedWhen");
    }
    if (!row.name().equals("Field") || element.getReturnType().getKind() != TypeKind.INT) {
      refuse(method, "it is for a @Field that returns int", "Bitmap");
    }
    if (row.name().equals("Padding")) {
      refuse(method, "padding has one place", "Repeat", "At");
    }
    if (Mirror.isOn(element, "Repeat")) {
      refuse(method, "it is for a row that does not repeat", "Truncatable", "IfRoom", "TakenFrom");
    }
    return new RowDecl(
        method.name(),
        row.name().equals("Group") ? group(method, row, fragments) : bits(method, row),
        row.text("when"),
        Mirror.on(element, "ReservedWhen").map(mirror -> mirror.required("value")).orElse(null),
        repeat(method),
        Mirror.on(element, "At").map(at -> at.required("value")).orElse(null),
        placement.filter(m -> m.name().equals("After")).map(m -> m.required("value")).orElse(null),
        placement
            .filter(m -> m.name().equals("TakenFrom"))
            .map(m -> m.required("value"))
            .orElse(null),
        List.of(),
        Mirror.requiresOn(element),
        row.string("see"),
        method.doc(),
        element.isDefault(),
        source);
  }

  private static void refuse(Interfaces.Method method, String reason, String... annotations) {
    for (String name : annotations) {
      Optional<Mirror> found = Mirror.on(method.element(), name);
      if (found.isPresent()) {
        throw found.get().source().fault(Problem.MISPLACED, name, method.name(), reason);
      }
    }
  }

  private static RowDecl.Content group(
      Interfaces.Method method, Mirror row, Function<TypeElement, Body> fragments) {
    TypeElement fragment = Interfaces.element(method.element().getReturnType());
    if (fragment == null || !Role.of(fragment).lendsRows()) {
      throw wrongType(method, "Group", "a @Fragment interface or a table");
    }
    Body body = fragments.apply(fragment);
    return new RowDecl.Group(
        body, row.texts("with").stream().map(entry -> definition(entry, body)).toList());
  }

  private static Body.DefineDecl definition(Text entry, Body group) {
    Matcher parts = DEFINITION.matcher(entry.value());
    if (!parts.matches()) {
      throw entry
          .source()
          .fault(
              Problem.BAD_VALUE,
              "an entry of with",
              '"' + entry.value() + '"',
              "name = expression");
    }
    return new Body.DefineDecl(
        group.id(),
        new Text(parts.group(1), entry.source()),
        new Text(parts.group(2), entry.source()));
  }

  private static RowDecl.Content bits(Interfaces.Method method, Mirror row) {
    RowKind kind = RowKind.valueOf(row.name().toUpperCase(Locale.ROOT));
    Type type = Interfaces.plainType(method.element().getReturnType());
    if (kind == RowKind.PADDING) {
      if (type != Type.Simple.BITS) {
        throw wrongType(method, row.name(), "BitString");
      }
      return new RowDecl.Bits(kind, type, new Text("0", row.source()), 0, false, false, false);
    }
    if (kind == RowKind.CONSTANT && type != Type.Simple.INT && type != Type.Simple.LONG) {
      throw wrongType(method, row.name(), "int or long");
    }
    if (type == null) {
      throw wrongType(method, row.name(), "int, long, boolean, an enum or BitString");
    }
    long bits = row.number("bits", -1);
    Text width = row.text("width");
    if (width == null ? bits < 0 : row.value("bits").isPresent()) {
      throw row.source().fault(Problem.BITS_OR_WIDTH, method.name());
    }
    return new RowDecl.Bits(
        kind,
        type,
        width != null ? width : new Text(Long.toString(bits), row.source("bits")),
        row.number("value", 0),
        Mirror.isOn(method.element(), "Truncatable"),
        Mirror.isOn(method.element(), "IfRoom"),
        Mirror.isOn(method.element(), "Bitmap"));
  }

  private static Fault wrongType(Interfaces.Method method, String annotation, String allowed) {
    return Source.of(method.element())
        .fault(
            Problem.ROW_TYPE, method.name(), method.element().getReturnType(), annotation, allowed);
  }

  private static RowDecl.@Nullable Repeat repeat(Interfaces.Method method) {
    Mirror repeat = Mirror.on(method.element(), "Repeat").orElse(null);
    List<TypeKind> parameters =
        method.element().getParameters().stream().map(p -> p.asType().getKind()).toList();
    if (!parameters.equals(repeat == null ? List.of() : List.of(TypeKind.INT))) {
      throw Source.of(method.element())
          .fault(
              Problem.ROW_PARAMETERS,
              method.name(),
              repeat == null ? "no parameter, or have @Repeat" : "one int, the index");
    }
    if (repeat == null) {
      return null;
    }
    long passes = repeat.number("passes", 1);
    if (passes < 1 || passes > 64) {
      throw repeat.source("passes").fault(Problem.BAD_VALUE, "passes", passes, "1 to 64");
    }
    Text present = repeat.text("present");
    if (present != null) {
      refuse(method, "an element without bits has no position; write when for present", "At");
    }
    return new RowDecl.Repeat(
        method.parameters().get(0),
        repeat.required("count"),
        present,
        (int) passes,
        repeat.text("restAfter"));
  }
}
