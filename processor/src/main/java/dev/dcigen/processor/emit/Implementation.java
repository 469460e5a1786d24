package dev.dcigen.processor.emit;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PROTECTED;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.dcigen.processor.model.RowModel;
import dev.dcigen.processor.model.TableModel;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What the readers and writers of bound and pinned codecs have in common. */
final class Implementation {
  // HotSpot inlines no method of more than 325 bytes.
  private static final int TERMS_PER_METHOD = 12;

  private final TableModel table;
  private final Accessors accessors;

  Implementation(TableModel table, Accessors accessors) {
    this.table = table;
    this.accessors = accessors;
  }

  /** Adds a reader and a writer to a codec, which makes them by passing itself. */
  TypeSpec.Builder attach(TypeSpec.Builder codec, TypeSpec reader, TypeSpec writer) {
    return codec
        .addMethod(
            Code.override("reader", Classes.reader(table), PUBLIC)
                .addStatement("return new $N(this)", reader)
                .build())
        .addMethod(
            Code.override("writer", Classes.writer(table), PUBLIC)
                .addStatement("return new $N(this)", writer)
                .build())
        .addType(reader)
        .addType(writer);
  }

  static TypeSpec.Builder subclass(String name, ClassName base) {
    return TypeSpec.classBuilder(name).addModifiers(PRIVATE, STATIC, FINAL).superclass(base);
  }

  static MethodSpec.Builder constructor(ClassName codec) {
    return MethodSpec.constructorBuilder()
        .addParameter(codec, "codec")
        .addStatement("super(codec)");
  }

  /** A reader that loads a payload of this size, and then runs {@code accept}. */
  TypeSpec.Builder reader(String name, CodeBlock size, CodeBlock accept) {
    ClassName reader = Classes.reader(table);
    TypeSpec.Builder type = subclass(name, reader).addFields(Accessors.enumValues(accessors.all()));
    for (MethodSpec.Builder read : Accessors.overloads("read", reader)) {
      type.addMethod(
          read.addParameter(int.class, "bits")
              .addStatement("$L(bytes, offset, bits, $L)", accept.isEmpty() ? "load" : "take", size)
              .addStatement("return this")
              .build());
    }
    return accept.isEmpty()
        ? type
        : type.addMethod(
            Code.override("acceptPayload", TypeName.VOID, PROTECTED).addCode(accept).build());
  }

  /** Refuses a wrong constant where the condition, if any, holds. */
  CodeBlock constantCheck(RowModel row, @Nullable CodeBlock condition) {
    CodeBlock guard = condition == null ? CodeBlock.of("") : CodeBlock.of("$L && ", condition);
    return CodeBlock.builder()
        .beginControlFlow(
            "if ($L$L() != $L$L)",
            guard,
            row.accessor(),
            Long.toString(row.constant()),
            Accessors.isLong(row) ? "L" : "")
        .addStatement("throw wrongConstant($L, $L())", accessors.id(row), row.accessor())
        .endControlFlow()
        .build();
  }

  /** The field in which a packed writer keeps a row's value. */
  static String field(RowModel row) {
    return Code.variable(row.accessor());
  }

  /** A row's value, which its setter has checked. */
  static CodeBlock stored(RowModel row) {
    return CodeBlock.of("$L", field(row));
  }

  /** A row's value, refused unless it fits the mask. */
  CodeBlock fit(RowModel row, Object mask) {
    return CodeBlock.of("fit($L, $L, $L)", field(row), mask, accessors.id(row));
  }

  /** Adds the methods that give the union of some longs, and returns their calls. */
  static CodeBlock union(
      List<CodeBlock> terms,
      String name,
      List<ParameterSpec> parameters,
      List<MethodSpec> methods) {
    int parts = Math.max(1, (terms.size() + TERMS_PER_METHOD - 1) / TERMS_PER_METHOD);
    List<CodeBlock> calls = new ArrayList<>();
    for (int part = 0; part < parts; part++) {
      String partName = parts == 1 ? name : name + "Part" + part;
      methods.add(
          Code.method(partName, TypeName.LONG, PRIVATE)
              .addParameters(parameters)
              .addCode(
                  Code.returnUnion(
                      terms.subList(
                          part * terms.size() / parts, (part + 1) * terms.size() / parts)))
              .build());
      calls.add(
          CodeBlock.of(
              "$L($L)",
              partName,
              parameters.stream().map(ParameterSpec::name).collect(Collectors.joining(", "))));
    }
    return CodeBlock.join(calls, " | ");
  }

  /**
   * A packed writer that runs {@code pack()} to write. Each setter checks against the row's mask in
   * its widest layout, which is "0" for a row that is never present and is not kept.
   */
  TypeSpec.Builder packedWriter(
      String name, CodeBlock size, Function<RowModel, String> widestMask) {
    ClassName writer = Classes.writer(table);
    TypeSpec.Builder type = subclass(name, writer);
    for (MethodSpec.Builder write : Accessors.overloads("writeTo", TypeName.INT)) {
      type.addMethod(
          write
              .addStatement("reload()")
              .addStatement("pack()")
              .addStatement("return store(bytes, offset, $L)", size)
              .build());
    }
    MethodSpec.Builder reset = Code.override("reset", writer, PUBLIC);
    for (RowModel row : accessors.settable()) {
      // A table from an older jar has no setter to override, and any other takes only 0.
      if (row.addedLater() && widestMask.apply(row).equals("0")) {
        continue;
      }
      MethodSpec.Builder setter = Accessors.setter(row, writer).addAnnotation(Override.class);
      CodeBlock checked =
          CodeBlock.of(
              "fit($L, $L, $L)",
              Accessors.rawArgument(row),
              widestMask.apply(row),
              accessors.id(row));
      if (!widestMask.apply(row).equals("0")) {
        type.addField(long.class, field(row), PRIVATE);
        reset.addStatement("$L = 0", field(row));
        setter.addStatement("$L = $L", field(row), checked);
      } else {
        setter.addStatement(checked);
      }
      type.addMethod(setter.addStatement("return this").build());
    }
    return type.addMethod(reset.addStatement("return this").build());
  }

  /** The method by which the runtime asks a packed writer for a field that decides the layout. */
  MethodSpec selector(Predicate<RowModel> canBePresent) {
    CodeBlock.Builder cases = CodeBlock.builder().add("return switch (row) {\n").indent();
    for (RowModel row : accessors.all()) {
      if (canBePresent.test(row)
          && (table.selectors().contains(row.name()) || row.name().equals(table.variantField()))) {
        cases.add(
            "case $L -> $L;\n",
            accessors.id(row),
            accessors.isConstant(row) ? row.constant() + "L" : "this." + field(row));
      }
    }
    return Code.override("selector", TypeName.LONG, PROTECTED)
        .addParameter(int.class, "row")
        .addCode(cases.add("default -> super.selector(row);\n").unindent().add("};\n").build())
        .build();
  }
}
