package dev.dcigen.processor.emit;

import static javax.lang.model.element.Modifier.ABSTRACT;
import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.SEALED;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeSpec;
import dev.dcigen.processor.model.Names;
import dev.dcigen.processor.model.RowModel;
import dev.dcigen.processor.model.TableModel;
import dev.dcigen.processor.model.VariantModel;
import javax.lang.model.element.Modifier;

/** Writes a table's immutable message and its builder. */
final class MessageEmitter {
  private final TableModel table;
  private final ClassName self;
  private final Accessors accessors;

  MessageEmitter(TableModel table) {
    this.table = table;
    this.self = Classes.message(table);
    this.accessors = new Accessors(table, Classes.descriptor(table));
  }

  TypeSpec.Builder emit() {
    TypeSpec.Builder type =
        Code.topLevel(self, table.heading().isPublic())
            .addJavadoc(
                "An immutable {@link $T}$L, as {@link $T} decodes and builds it.\n",
                Classes.of(table.id()),
                CodecEmitter.clause(table),
                Classes.codec(table))
            .superclass(Classes.runtime("Message"))
            .addSuperinterfaces(AncestryCode.withStubs(table.id(), table))
            .addFields(Accessors.enumValues(accessors.all()))
            .addMethod(constructor());
    for (RowModel row : accessors.numbers()) {
      type.addMethod(
          Accessors.getter(row)
              .addModifiers(FINAL)
              .addJavadoc(accessors.doc(row))
              .addStatement("return $L", accessors.bySlot(row))
              .build());
    }
    FieldQueries.addTo(type, self, table, accessors);
    type.addModifiers(
        table.variants().isEmpty() ? new Modifier[] {FINAL} : new Modifier[] {ABSTRACT, SEALED});
    for (VariantModel variant : table.variants()) {
      type.addType(
          TypeSpec.classBuilder(variantClass(table, variant))
              .addModifiers(PUBLIC, STATIC, FINAL)
              .addJavadoc(Code.doc(variant.doc(), "Variant " + variant.name() + "."))
              .superclass(self)
              .addSuperinterfaces(AncestryCode.withStubs(variant.type(), table))
              .addMethod(constructor())
              .build());
    }
    return type.addType(builder());
  }

  static ClassName variantClass(TableModel table, VariantModel variant) {
    return Classes.message(table).nestedClass(Names.capital(variant.name()));
  }

  private MethodSpec constructor() {
    return MethodSpec.constructorBuilder()
        .addParameter(Classes.codec(table), "codec")
        .addParameter(Classes.BIT_STRING, "payload")
        .addParameter(Classes.LAYOUT, "layout")
        .addStatement("super(codec, payload, layout)")
        .build();
  }

  private TypeSpec builder() {
    ClassName builder = self.nestedClass("Builder");
    TypeSpec.Builder type =
        TypeSpec.classBuilder(builder)
            .addModifiers(PUBLIC, STATIC, FINAL)
            .addJavadoc("Collects field values in any order, and checks them in {@code build}.\n")
            .superclass(ParameterizedTypeName.get(Classes.runtime("MessageBuilder"), self))
            .addMethod(
                MethodSpec.constructorBuilder()
                    .addParameter(Classes.codec(table), "codec")
                    .addStatement("super(codec)")
                    .build())
            .addMethod(
                MethodSpec.constructorBuilder()
                    .addParameter(Classes.codec(table), "codec")
                    .addParameter(Classes.of(table.id()), "from")
                    .addStatement("super(codec)")
                    .addStatement("copy(from)")
                    .build());
    for (RowModel row : accessors.all()) {
      if (!accessors.isConstant(row)) {
        type.addMethod(
            Accessors.setter(row, builder)
                .addJavadoc(accessors.doc(row))
                .addStatement(accessors.put(row))
                .addStatement("return this")
                .build());
      }
    }
    for (VariantModel variant : accessors.markedVariants()) {
      type.addMethod(
          Code.method(variant.name(), builder, PUBLIC)
              .addJavadoc(CodecEmitter.markDoc(table, variant))
              .addStatement("variant($S)", variant.name())
              .addStatement("return this")
              .build());
    }
    return type.addMethod(
            Code.override("set", builder, PUBLIC)
                .addParameter(String.class, "name")
                .addParameter(Object.class, "value")
                .addStatement("super.set(name, value)")
                .addStatement("return this")
                .build())
        .build();
  }
}
