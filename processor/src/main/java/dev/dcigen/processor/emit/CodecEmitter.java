package dev.dcigen.processor.emit;

import static javax.lang.model.element.Modifier.ABSTRACT;
import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PROTECTED;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.dcigen.processor.model.RowKind;
import dev.dcigen.processor.model.RowModel;
import dev.dcigen.processor.model.TableModel;
import dev.dcigen.processor.model.VariantModel;
import dev.dcigen.processor.plan.Packing;
import java.util.List;
import java.util.Map;

/** Writes the class that a table's bound and pinned codecs extend, with its reader and writer. */
final class CodecEmitter {
  private final TableModel table;
  private final ClassName self;
  private final ClassName message;
  private final Accessors accessors;
  private final String strategy;

  CodecEmitter(TableModel table) {
    this.table = table;
    this.self = Classes.codec(table);
    this.message = Classes.message(table);
    this.accessors = new Accessors(table, Classes.descriptor(table));
    this.strategy = Packing.of(table).isPresent() ? "Packed" : "Slot";
  }

  TypeSpec.Builder emit() {
    ClassName builder = message.nestedClass("Builder");
    TypeSpec.Builder type =
        Code.topLevel(self, table.heading().isPublic(), ABSTRACT)
            .addJavadoc(doc())
            .superclass(ParameterizedTypeName.get(Classes.CODEC, message))
            .addMethod(
                MethodSpec.constructorBuilder()
                    .addParameter(Object.class, "config")
                    .addParameter(Classes.WIDTH_RULES, "rules")
                    .addParameter(int.class, "size")
                    .addStatement("super(config, rules, size)")
                    .build())
            .addMethod(
                MethodSpec.constructorBuilder()
                    .addModifiers(PROTECTED)
                    .addJavadoc("For generated code: a pinned codec.\n")
                    .addParameter(self, "bound")
                    .addParameter(int.class, "layoutsHash")
                    .addStatement("super(bound, layoutsHash)")
                    .build())
            .addMethod(
                Code.method("table", ParameterizedTypeName.get(Classes.TABLE, self), PUBLIC, STATIC)
                    .addJavadoc("The table, whatever the configuration.\n")
                    .addStatement("return $T.table", Classes.descriptor(table))
                    .build())
            .addMethods(
                table.input() == null
                    ? List.of(factory(false), factory(true))
                    : List.of(family(table.input())));
    if (table.config() != null) {
      type.addMethod(
          Code.override("config", Classes.config(table), PUBLIC, FINAL)
              .addStatement("return ($T) super.config()", Classes.config(table))
              .build());
    }
    return type.addMethod(
            Code.override("builder", builder, PUBLIC, FINAL)
                .addStatement("return new $T(this)", builder)
                .build())
        .addMethod(
            Code.method("builder", builder, PUBLIC, FINAL)
                .addJavadoc(
                    "A new builder with the values of a decoded message, reserved bits and padding too.\n")
                .addParameter(Classes.of(table.id()), "from")
                .addStatement("return new $T(this, from)", builder)
                .build())
        .addMethod(Code.override("reader", Classes.reader(table), PUBLIC, ABSTRACT).build())
        .addMethod(Code.override("writer", Classes.writer(table), PUBLIC, ABSTRACT).build())
        .addMethod(message())
        .addType(reader())
        .addType(writer());
  }

  static String clause(TableModel table) {
    return table.heading().clause().isEmpty()
        ? ""
        : " (" + Code.javadoc(table.heading().clause()) + ")";
  }

  static CodeBlock markDoc(TableModel table, VariantModel variant) {
    return CodeBlock.of(
        "Gives {@code $L} the value that marks a {@link $T}.\n",
        table.variantField(),
        Classes.of(variant.type()));
  }

  private CodeBlock doc() {
    CodeBlock.Builder doc =
        CodeBlock.builder()
            .add("Decodes and encodes {@link $T}$L.\n\n", Classes.of(table.id()), clause(table))
            .add(
                "<table>\n<caption>The rows of $L, in order</caption>\n<tr><th>Row<th>Bits<th>See\n",
                Code.javadoc(table.heading().name()));
    String variant = "";
    for (RowModel row : table.rows()) {
      if (!row.variant().equals(variant)) {
        variant = row.variant();
        doc.add(
            "<tr><th colspan=\"3\">$L\n",
            variant.isEmpty() ? "In every variant" : "Variant " + variant);
      }
      String value =
          row.kind() == RowKind.CONSTANT ? ", always " + Long.toUnsignedString(row.constant()) : "";
      doc.add(
          "<tr><td>$L<td>$L$L<td>$L\n",
          row.name(),
          Code.javadoc(row.rule()),
          value + reservation(row),
          Code.javadoc(row.see()));
    }
    return doc.add("</table>\n").build();
  }

  private static String reservation(RowModel row) {
    return row.reservation() == null
        ? ""
        : "; reserved if " + Code.javadoc(row.reservation().text());
  }

  private MethodSpec.Builder of(TypeName returns) {
    MethodSpec.Builder of = Code.method("of", returns, PUBLIC, STATIC);
    return table.config() == null ? of : of.addParameter(Classes.config(table), "config");
  }

  private CodeBlock config() {
    return table.config() == null
        ? CodeBlock.of("table().schema().bind($T.of())", Map.class)
        : CodeBlock.of("config");
  }

  private MethodSpec factory(boolean sized) {
    return sized
        ? of(self)
            .addJavadoc("Works out the layouts for a payload size, padding or truncating to it.\n")
            .addParameter(int.class, "size")
            .addStatement("return table().bind($L, size)", config())
            .build()
        : of(self)
            .addJavadoc("Works out the layouts, with the table's own size and no size alignment.\n")
            .addStatement("return table().bind($L)", config())
            .build();
  }

  private MethodSpec family(TableModel input) {
    ClassName inputType = Classes.of(input.id());
    TypeName family = ParameterizedTypeName.get(Classes.runtime("CodecFamily"), inputType, self);
    MethodSpec.Builder key =
        Code.override("key", TypeName.LONG, PROTECTED)
            .addParameter(inputType, "input")
            .addStatement("long key = 0");
    for (RowModel row : table.inputRows()) {
      key.addStatement(
          "key = append(key, $L, $L, $S)",
          Accessors.raw(row, RulesEmitter.readInput(input, row)),
          row.widths().max(),
          input.heading().name() + ": " + row.name());
    }
    TypeSpec codecs =
        TypeSpec.anonymousClassBuilder("")
            .superclass(family)
            .addMethod(key.addStatement("return key").build())
            .addMethod(
                Code.override("bind", self, PROTECTED)
                    .addParameter(inputType, "input")
                    .addStatement(
                        "return new $1T($2L, new $3T.Rules($2L, input), 0)",
                        Classes.boundCodec(table),
                        config(),
                        Classes.descriptor(table))
                    .build())
            .build();
    return of(family)
        .addJavadoc("The codecs for each {@link $T} that can come before.\n", inputType)
        .addCode("return $L;\n", codecs)
        .build();
  }

  private MethodSpec message() {
    MethodSpec.Builder method =
        Code.override("message", message, PROTECTED, FINAL)
            .addParameter(Classes.BIT_STRING, "payload")
            .addParameter(Classes.LAYOUT, "layout");
    ClassName otherwise = message;
    for (VariantModel variant : table.variants()) {
      if (variant.value() == null) {
        otherwise = MessageEmitter.variantClass(table, variant);
      } else {
        method
            .beginControlFlow("if (layout.variant().orElseThrow().equals($S))", variant.name())
            .addStatement(
                "return new $T(this, payload, layout)", MessageEmitter.variantClass(table, variant))
            .endControlFlow();
      }
    }
    return method.addStatement("return new $T(this, payload, layout)", otherwise).build();
  }

  private TypeSpec.Builder nested(ClassName name, String doc) {
    TypeSpec.Builder type =
        TypeSpec.classBuilder(name)
            .addModifiers(PUBLIC, ABSTRACT, STATIC)
            .addJavadoc(doc)
            .superclass(Classes.runtime(strategy + name.simpleName()))
            .addMethod(
                MethodSpec.constructorBuilder()
                    .addModifiers(PROTECTED)
                    .addJavadoc("For generated code.\n")
                    .addParameter(self, "codec")
                    .addStatement("super(codec)")
                    .build());
    if (table.input() != null) {
      type.addMethod(
          Code.method("use", name, PUBLIC, FINAL)
              .addJavadoc("Goes on with the codec for another input message.\n")
              .addParameter(self, "codec")
              .addStatement("switchTo(codec)")
              .addStatement("return this")
              .build());
    }
    return type;
  }

  private TypeSpec reader() {
    ClassName reader = Classes.reader(table);
    TypeSpec.Builder type =
        nested(
                reader,
                "Reads the fields of payload after payload, in place and without allocating.\n")
            .addSuperinterfaces(AncestryCode.withStubs(table.id(), table));
    Accessors.overloads("read", reader)
        .forEach(
            read ->
                type.addMethod(
                    read.addModifiers(ABSTRACT).addParameter(int.class, "bits").build()));
    accessors
        .numbers()
        .forEach(
            row ->
                type.addMethod(
                    Accessors.getter(row)
                        .addStatement("return $L", accessors.bySlot(row))
                        .addJavadoc(accessors.doc(row))
                        .build()));
    type.addFields(Accessors.enumValues(accessors.all()));
    FieldQueries.addTo(type, reader, table, accessors);
    return type.build();
  }

  private TypeSpec writer() {
    ClassName writer = Classes.writer(table);
    TypeSpec.Builder type =
        nested(writer, "Writes message after message, in place and without allocating.\n");
    boolean packed = strategy.equals("Packed");
    MethodSpec.Builder reset = Code.override("reset", writer, PUBLIC);
    type.addMethod(
        (packed
                ? reset.addModifiers(ABSTRACT)
                : reset.addStatement("clear()").addStatement("return this"))
            .build());
    for (RowModel row : accessors.settable()) {
      // Not abstract or final, so that a pin still links once the table has more rows.
      CodeBlock body =
          packed
              ? CodeBlock.of("requireAbsent($L, $L)", accessors.id(row), Accessors.rawArgument(row))
              : accessors.put(row);
      type.addMethod(
          Accessors.setter(row, writer)
              .addJavadoc(accessors.doc(row))
              .addStatement(body)
              .addStatement("return this")
              .build());
    }
    if (!table.variants().isEmpty()) {
      RowModel field = table.row(table.variantField());
      type.addFields(Accessors.enumValues(List.of(field)));
      for (VariantModel variant : accessors.markedVariants()) {
        CodeBlock mark =
            Accessors.typed(
                field, Accessors.narrowed(field, CodeBlock.of("markOf($S)", variant.name())));
        type.addMethod(
            Code.method(variant.name(), writer, PUBLIC, FINAL)
                .addJavadoc(markDoc(table, variant))
                .addStatement("return $L($L)", field.accessor(), mark)
                .build());
      }
    }
    return type.build();
  }
}
