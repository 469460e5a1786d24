package dev.dcigen.processor.emit;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PROTECTED;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.dcigen.processor.model.Expr;
import dev.dcigen.processor.model.Fingerprints;
import dev.dcigen.processor.model.Names;
import dev.dcigen.processor.model.RowKind;
import dev.dcigen.processor.model.RowModel;
import dev.dcigen.processor.model.TableModel;
import dev.dcigen.processor.model.Type;
import dev.dcigen.processor.model.VariantModel;
import java.util.List;

/** Writes the class that describes a table, and gives each row its width for a configuration. */
final class RulesEmitter {
  private final TableModel table;
  private final ClassName self;
  private final ExprWriter writer;

  RulesEmitter(TableModel table) {
    this.table = table;
    this.self = Classes.descriptor(table);
    this.writer = new ExprWriter("config", table.readsWideFields());
  }

  TypeSpec.Builder emit() {
    TypeSpec.Builder type =
        Code.topLevel(self, false, FINAL)
            .addJavadoc(
                "The rows of {@link $T}, and the rules for their widths.\n", Classes.of(table.id()))
            .superclass(ParameterizedTypeName.get(Classes.TABLE, Classes.codec(table)))
            .addFields(rowIds(table))
            .addField(
                FieldSpec.builder(self, "table", STATIC, FINAL)
                    .initializer("new $T()", self)
                    .build())
            .addMethod(constructor())
            .addMethod(schema())
            .addMethod(create());
    if (table.monitoredWhen() != null) {
      type.addMethod(isMonitored(table.monitoredWhen()));
    }
    if (table.input() != null) {
      type.addMethod(rulesAfter(table.input()));
    }
    if (table.config() == null) {
      type.addField(noKeys());
    }
    return type.addType(rules());
  }

  /** A constant for each row's name, with the id by which the runtime knows it. */
  static List<FieldSpec> rowIds(TableModel table) {
    return table.rowsByName().values().stream()
        .map(
            rows ->
                FieldSpec.builder(int.class, Names.constant(rows.get(0).name()), STATIC, FINAL)
                    .initializer("$L", rows.get(0).index())
                    .build())
        .toList();
  }

  private MethodSpec isMonitored(Expr condition) {
    MethodSpec.Builder method =
        Code.override("isMonitored", TypeName.BOOLEAN, PUBLIC).addParameter(Object.class, "given");
    TableModel base = table.base();
    // An inherited condition is not copied, since a later base may have another.
    if (base != null && Fingerprints.of(base.monitoredWhen()) == Fingerprints.of(condition)) {
      return method
          .addStatement("return $T.table().isMonitored(given)", Classes.codec(base))
          .build();
    }
    return method
        .addStatement("$T config = $L", Classes.config(table), cast("ownView(given)"))
        .addStatement("return $L", writer.write(condition))
        .build();
  }

  private CodeBlock cast(String config) {
    return table.config() == null
        ? CodeBlock.of("$L", config)
        : CodeBlock.of("($T) $L", Classes.config(table), config);
  }

  private MethodSpec constructor() {
    TableModel.Heading heading = table.heading();
    MethodSpec.Builder code =
        MethodSpec.constructorBuilder()
            .addModifiers(PRIVATE)
            .addStatement(
                "super($T.class, $S, $S,$W$S,$W$L$L)",
                Classes.of(table.id()),
                heading.name(),
                heading.clause(),
                heading.doc(),
                heading.minSize(),
                heading.rntis().stream()
                    .map(rnti -> CodeBlock.of(", $S", rnti))
                    .collect(CodeBlock.joining("")));
    if (heading.ueSpecific()) {
      code.addStatement("ueSpecific($S)", heading.alignedWith());
    }
    table.inputRows().forEach(row -> code.addStatement("inputField($S)", row.name()));
    describe("", false, code);
    for (VariantModel variant : table.variants()) {
      code.addStatement(
          "variant($S, $L, $L)",
          variant.name(),
          Names.constant(table.variantField()),
          variant.value() == null ? "null" : variant.value() + "L");
      describe(variant.name(), false, code);
    }
    describe("", true, code);
    return code.addCode(AncestryCode.of(table)).build();
  }

  // In a table with variants, the padding comes after theirs.
  private void describe(String variant, boolean afterVariants, MethodSpec.Builder code) {
    for (RowModel row : table.rows()) {
      if (!row.variant().equals(variant)
          || afterVariants != (row.kind() == RowKind.PADDING && !table.variants().isEmpty())) {
        continue;
      }
      code.addStatement(
          "row($T.Kind.$L, $S,$W$S,$W$S,$W$S)",
          Classes.runtime("Row"),
          row.kind(),
          row.name(),
          row.rule(),
          row.see(),
          row.doc());
      if (!row.indices().isEmpty() || row.type() == Type.Simple.BITS) {
        code.addStatement("shape($L, $L)", row.indices().size(), row.type() == Type.Simple.BITS);
      }
      if (row.kind() == RowKind.CONSTANT) {
        code.addStatement("constant($LL)", Long.toString(row.constant()));
      }
      if (!isOneOfLiterals(row.width())
          && row.kind() != RowKind.PADDING
          && row.type() != Type.Simple.BITS) {
        code.addStatement(
            "widths($L, $L)", Long.toString(row.widths().min()), Long.toString(row.widths().max()));
      }
      if (row.bitmap()) {
        code.addStatement("bitmap()");
      }
      if (row.truncatable()) {
        code.addStatement("truncatable()");
      }
      if (row.ifRoom()) {
        code.addStatement("ifRoom()");
      }
      if (row.reservation() != null) {
        code.addStatement("reservedWhen($S)", row.reservation().text());
      }
      if (table.selectors().contains(row.name())) {
        code.addStatement("selector()");
      }
    }
  }

  // Any other width reads keys or formulas, which a later release may let grow.
  private static boolean isOneOfLiterals(Expr width) {
    return width instanceof Expr.Literal
        || (width instanceof Expr.Conditional choice
            && isOneOfLiterals(choice.then())
            && isOneOfLiterals(choice.otherwise()));
  }

  private MethodSpec schema() {
    return Code.override(
            "schema",
            ParameterizedTypeName.get(Classes.CONFIG_SCHEMA, Classes.config(table)),
            PUBLIC)
        .addStatement(
            "return $L",
            table.config() == null
                ? CodeBlock.of("noKeys")
                : CodeBlock.of("$T.schema()", Classes.immutable(table.config().id())))
        .build();
  }

  private static FieldSpec noKeys() {
    TypeName schema = ParameterizedTypeName.get(Classes.CONFIG_SCHEMA, ClassName.OBJECT);
    TypeSpec empty =
        TypeSpec.anonymousClassBuilder("$T.class", Object.class)
            .superclass(schema)
            .addMethod(
                Code.override("create", ClassName.OBJECT, PROTECTED)
                    .addParameter(Classes.CONFIG_VALUES, "values")
                    .addStatement(
                        "return new $T(values) {}", Classes.CONFIG_VALUES.nestedClass("Holder"))
                    .build())
            .build();
    return FieldSpec.builder(schema, "noKeys", PRIVATE, FINAL).initializer("$L", empty).build();
  }

  private MethodSpec create() {
    MethodSpec.Builder create =
        Code.override("create", Classes.codec(table), PROTECTED)
            .addParameter(Object.class, "config")
            .addParameter(int.class, "size");
    if (table.input() != null) {
      String reason =
          table.heading().name()
              + " cannot be bound without the "
              + table.input().heading().name()
              + " message that it reads";
      return create
          .addStatement(
              "throw new $T($T.MISMATCH, null,$W$S)",
              Classes.runtime("ConfigException"),
              Classes.runtime("Reason"),
              reason)
          .build();
    }
    return create
        .addStatement("return new $T(config, new Rules(config), size)", Classes.boundCodec(table))
        .build();
  }

  private static MethodSpec rulesAfter(TableModel input) {
    return Code.override("rulesAfter", Classes.WIDTH_RULES, PROTECTED)
        .addParameter(Object.class, "config")
        .addParameter(Object.class, "input")
        .addStatement("return new Rules(config, ($T) input)", Classes.of(input.id()))
        .build();
  }

  private TypeSpec rules() {
    TypeSpec.Builder rules =
        TypeSpec.classBuilder("Rules")
            .addModifiers(STATIC, FINAL)
            .superclass(Classes.WIDTH_RULES)
            .addJavadoc("Runs when a configuration is bound, and never for a message.\n");
    MethodSpec.Builder constructor =
        MethodSpec.constructorBuilder()
            .addParameter(Object.class, "config")
            .addStatement("super($T.table)", self);
    if (table.config() != null) {
      rules.addField(Classes.config(table), "config", PRIVATE, FINAL);
      constructor.addStatement("this.config = $L", cast("watched(config)"));
    }
    if (table.input() != null) {
      constructor.addParameter(Classes.of(table.input().id()), "input");
      for (RowModel row : table.inputRows()) {
        rules.addField(Classes.of(row.type()), ExprWriter.inputField(row), PRIVATE, FINAL);
        constructor.addStatement(
            "this.$L = $L", ExprWriter.inputField(row), readInput(table.input(), row));
      }
    }
    rules
        .addMethod(constructor.build())
        .addMethod(
            Code.override("rows", TypeName.VOID, PROTECTED)
                .addCode(new StepCode(table, writer).rows())
                .build());
    if (table.size() != null) {
      rules.addMethod(
          Code.override("configuredSize", TypeName.INT, PROTECTED)
              .addStatement("return $L", writer.writeLines(table.size()))
              .build());
    }
    ReservationCode.method(table, writer).ifPresent(rules::addMethod);
    for (Expr.Defined defined : table.definitions()) {
      rules.addMethod(
          Code.method(defined.name(), Classes.of(defined.type()), PRIVATE)
              .addStatement("return $L", writer.writeLines(defined.body()))
              .build());
    }
    return rules.build();
  }

  /** Reads a row of the variable {@code input} through the table's own interface. */
  static CodeBlock readInput(TableModel input, RowModel row) {
    return row.variant().isEmpty() && input.rowsByName().containsKey(row.name())
        ? CodeBlock.of("input.$L()", row.name().replace(".", "()."))
        : CodeBlock.of("(($T) input).$L()", Classes.message(input), row.accessor());
  }
}
