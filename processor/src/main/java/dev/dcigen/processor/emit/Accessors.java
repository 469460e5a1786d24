package dev.dcigen.processor.emit;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.dcigen.processor.model.Names;
import dev.dcigen.processor.model.RowKind;
import dev.dcigen.processor.model.RowModel;
import dev.dcigen.processor.model.TableModel;
import dev.dcigen.processor.model.Type;
import dev.dcigen.processor.model.VariantModel;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The signatures of a table's getters and setters, and the conversions between bits and types. */
final class Accessors {
  private final TableModel table;
  private final ClassName ids;
  private final Map<String, List<RowModel>> rowsByName;

  /** Accessors that find the rows' ids as constants of {@code ids}. */
  Accessors(TableModel table, ClassName ids) {
    this.table = table;
    this.ids = ids;
    this.rowsByName = table.rowsByName();
  }

  /** The first row of each name. */
  List<RowModel> all() {
    return rowsByName.values().stream().map(rows -> rows.get(0)).toList();
  }

  /** Those that hold a number, a flag or an enum constant. */
  List<RowModel> numbers() {
    return all().stream().filter(row -> row.type() != Type.Simple.BITS).toList();
  }

  /** Those that a writer sets: no constants and no padding. */
  List<RowModel> settable() {
    return all().stream().filter(row -> row.kind() != RowKind.PADDING && !isConstant(row)).toList();
  }

  boolean isConstant(RowModel row) {
    return namesakes(row).stream().allMatch(other -> other.kind() == RowKind.CONSTANT);
  }

  List<RowModel> namesakes(RowModel row) {
    return Objects.requireNonNull(rowsByName.get(row.name()));
  }

  /** The variants that a setter chooses: all but the one for the remaining values. */
  List<VariantModel> markedVariants() {
    return table.variants().stream().filter(variant -> variant.value() != null).toList();
  }

  CodeBlock id(RowModel row) {
    return CodeBlock.of("$T.$L", ids, Names.constant(row.name()));
  }

  /** The row's id and its two indices, as the runtime's methods take them. */
  CodeBlock element(RowModel row) {
    return CodeBlock.of("$L, $L", id(row), indexPair(row.indices()));
  }

  static String indexPair(List<String> indices) {
    return Stream.concat(indices.stream().map(Code::variable), Stream.of("0", "0"))
        .limit(2)
        .collect(Collectors.joining(", "));
  }

  static MethodSpec.Builder indexed(MethodSpec.Builder method, List<String> indices) {
    indices.forEach(index -> method.addParameter(int.class, Code.variable(index)));
    return method;
  }

  static MethodSpec.Builder getter(RowModel row) {
    return indexed(Code.method(row.accessor(), Classes.of(row.type()), PUBLIC), row.indices());
  }

  static MethodSpec.Builder setter(RowModel row, TypeName self) {
    return indexed(Code.method(row.accessor(), self, PUBLIC), row.indices())
        .addParameter(Classes.of(row.type()), "value");
  }

  /** The row's own Javadoc, and its width. */
  CodeBlock doc(RowModel row) {
    String widths =
        namesakes(row).stream()
            .map(
                other ->
                    other.rule()
                        + (other.variant().isEmpty() ? "" : " in variant " + other.variant()))
            .collect(Collectors.joining("; "));
    return Code.doc(row.doc(), "Row " + row.name() + ".").toBuilder()
        .add("\n<p>Bits: $L.\n", Code.javadoc(widths))
        .build();
  }

  static boolean isLong(RowModel row) {
    return row.type() == Type.Simple.LONG;
  }

  /** Turns raw bits, a long for a long row and else an int, into the row's type. */
  static CodeBlock typed(RowModel row, CodeBlock raw) {
    if (row.type() instanceof Type.Enumeration) {
      return CodeBlock.of("$L[$L]", valuesField(row), raw);
    }
    return row.type() == Type.Simple.BOOLEAN ? CodeBlock.of("($L) != 0", raw) : raw;
  }

  /** Narrows a call that gives a long to the row's raw bits. */
  static CodeBlock narrowed(RowModel row, CodeBlock call) {
    return isLong(row) ? call : CodeBlock.of("(int) $L", call);
  }

  /** The raw bits of a value of the row's type. */
  static CodeBlock raw(RowModel row, CodeBlock value) {
    if (row.type() instanceof Type.Enumeration) {
      return CodeBlock.of("$L.ordinal()", value);
    }
    return row.type() == Type.Simple.BOOLEAN ? CodeBlock.of("$L ? 1 : 0", value) : value;
  }

  static CodeBlock rawArgument(RowModel row) {
    return raw(row, CodeBlock.of("value"));
  }

  /** Reads a number through the layout's slots. */
  CodeBlock bySlot(RowModel row) {
    return typed(row, narrowed(row, CodeBlock.of("number($L)", element(row))));
  }

  /** Hands the argument of a setter to the runtime. */
  CodeBlock put(RowModel row) {
    return CodeBlock.of(
        "$L($L, $L)",
        row.type() == Type.Simple.BITS ? "putBits" : "put",
        element(row),
        rawArgument(row));
  }

  /** The constants of each enum row, since {@code values()} allocates. */
  static List<FieldSpec> enumValues(List<RowModel> rows) {
    return rows.stream()
        .filter(row -> row.type() instanceof Type.Enumeration)
        .map(
            row ->
                FieldSpec.builder(
                        ArrayTypeName.of(Classes.of(row.type())),
                        valuesField(row),
                        PRIVATE,
                        STATIC,
                        FINAL)
                    .initializer("$T.values()", Classes.of(row.type()))
                    .build())
        .toList();
  }

  private static String valuesField(RowModel row) {
    return Names.constant(row.name()) + "_VALUES";
  }

  /** Starts the two overloads of a method that takes a byte array or a buffer. */
  static List<MethodSpec.Builder> overloads(String name, TypeName returns) {
    return List.of(
        Code.override(name, returns, PUBLIC)
            .addParameter(byte[].class, "bytes")
            .addParameter(int.class, "offset"),
        Code.override(name, returns, PUBLIC)
            .addParameter(ByteBuffer.class, "bytes")
            .addParameter(int.class, "offset"));
  }
}
