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
import dev.dcigen.processor.model.ConfigModel;
import dev.dcigen.processor.model.Formula;
import dev.dcigen.processor.model.Key;
import dev.dcigen.processor.model.Origins;
import dev.dcigen.processor.model.Requirement;
import dev.dcigen.processor.model.Type;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes a configuration's immutable class, with its builder and schema. */
final class ConfigEmitter {
  private final ConfigModel config;
  private final Origins origins;
  private final ClassName type;
  private final ClassName self;
  private final ClassName builder;
  private final TypeName schema;

  ConfigEmitter(ConfigModel config, Origins origins) {
    this.origins = origins;
    this.config = config;
    this.type = Classes.of(config.id());
    this.self = Classes.immutable(config.id());
    this.builder = self.nestedClass("Builder");
    this.schema = ParameterizedTypeName.get(Classes.CONFIG_SCHEMA, type);
  }

  TypeSpec.Builder emit() {
    TypeSpec.Builder immutable =
        Code.topLevel(self, config.isPublic(), FINAL)
            .addJavadoc("Makes each immutable {@link $T}, with its keys all in range.\n", type)
            .addField(
                FieldSpec.builder(schema, "SCHEMA", PRIVATE, STATIC, FINAL)
                    .initializer("new $T()", self.nestedClass("Schema"))
                    .build())
            .addMethod(MethodSpec.constructorBuilder().addModifiers(PRIVATE).build())
            .addMethod(
                Code.method("schema", schema, PUBLIC, STATIC)
                    .addJavadoc("The keys, and binding by name.\n")
                    .addStatement("return SCHEMA")
                    .build())
            .addMethod(
                Code.method("builder", builder, PUBLIC, STATIC)
                    .addJavadoc("A builder with no key set.\n")
                    .addStatement("return new $T()", builder)
                    .build())
            .addMethod(
                Code.method("builder", builder, PUBLIC, STATIC)
                    .addJavadoc("A builder with the keys of a configuration.\n")
                    .addParameter(type, "from")
                    .addStatement("$1T builder = new $1T()", builder)
                    .addStatement("builder.keys.putAll(SCHEMA.toMap(from))")
                    .addStatement("return builder")
                    .build());
    return immutable.addType(builder()).addType(instance()).addType(schema());
  }

  /**
   * What is inherited stays in the base's class and schema, so that a compiled vendor configuration
   * gains the keys that a later release of its base adds.
   */
  private TypeSpec instance() {
    ConfigModel base = config.base();
    TypeSpec.Builder immutable =
        TypeSpec.classBuilder("Instance")
            .addModifiers(PUBLIC, STATIC)
            .addJavadoc(
                "For generated code: the implementation, which derived configurations extend.\n")
            .superclass(
                base == null
                    ? Classes.CONFIG_VALUES.nestedClass("Holder")
                    : Classes.immutable(base.id()).nestedClass("Instance"))
            .addSuperinterface(type)
            .addMethod(
                MethodSpec.constructorBuilder()
                    .addModifiers(PROTECTED)
                    .addJavadoc("For generated code.\n")
                    .addParameter(Classes.CONFIG_VALUES, "values")
                    .addStatement("super(values)")
                    .build());
    for (Key key : ownKeys()) {
      TypeName keyType = Classes.of(key.type());
      CodeBlock value =
          key.type() instanceof Type.ListOf
              ? CodeBlock.of("this.values.list($S)", key.name())
              : CodeBlock.of("($T) this.values.get($S)", keyType, key.name());
      immutable.addMethod(
          Code.override(key.name(), keyType, PUBLIC).addStatement("return $L", value).build());
    }
    for (Formula formula : config.formulas()) {
      if (base != null
          && base.formulas().stream().anyMatch(other -> other.name().equals(formula.name()))) {
        continue;
      }
      MethodSpec.Builder method = Code.override(formula.name(), Classes.of(formula.type()), PUBLIC);
      formula
          .parameters()
          .forEach(
              parameter ->
                  method.addParameter(
                      Classes.of(parameter.type()), Code.variable(parameter.name())));
      immutable.addMethod(
          method
              .addStatement("return $L", new ExprWriter("this").writeLines(formula.body()))
              .build());
    }
    return immutable.build();
  }

  private List<Key> ownKeys() {
    ConfigModel base = config.base();
    return config.keys().stream()
        .filter(key -> base == null || !base.keys().contains(key))
        .toList();
  }

  private TypeSpec builder() {
    TypeSpec.Builder result =
        TypeSpec.classBuilder(builder)
            .addModifiers(PUBLIC, STATIC, FINAL)
            .addJavadoc("Collects keys, and checks them in {@link #build}.\n")
            .addField(
                FieldSpec.builder(
                        ParameterizedTypeName.get(Map.class, String.class, Object.class),
                        "keys",
                        PRIVATE,
                        FINAL)
                    .initializer("new $T<>()", LinkedHashMap.class)
                    .build())
            .addMethod(MethodSpec.constructorBuilder().addModifiers(PRIVATE).build());
    for (Key key : config.keys()) {
      result.addMethod(
          Code.method(key.name(), builder, PUBLIC)
              .addJavadoc(Code.doc(key.doc(), "Sets " + key.name() + "."))
              .addParameter(Classes.of(key.type()), "value")
              .addStatement("return set($S, value)", key.name())
              .build());
    }
    return result
        .addMethod(
            Code.method("set", builder, PUBLIC)
                .addJavadoc("Sets a key by name, as {@link $T} describes.\n", Classes.CONFIG_SCHEMA)
                .addParameter(String.class, "key")
                .addParameter(Object.class, "value")
                .addComment("Keys are applied in order, so the latest goes last.")
                .addStatement("keys.remove(key)")
                .addStatement("keys.put(key, value)")
                .addStatement("return this")
                .build())
        .addMethod(
            Code.method("build", type, PUBLIC)
                .addJavadoc("Refuses a key that is out of range, and builds the configuration.\n")
                .addStatement("return SCHEMA.bind(keys)")
                .build())
        .build();
  }

  private TypeSpec schema() {
    MethodSpec.Builder constructor =
        MethodSpec.constructorBuilder().addStatement("super($T.class)", type);
    if (config.base() != null) {
      constructor.addStatement("inherit($T.schema())", Classes.immutable(config.base().id()));
    }
    for (Key key : ownKeys()) {
      boolean inherited = config.base() != null && config.base().key(key.name()).isPresent();
      constructor.addStatement(
          "$L($S, $S)\n$L", inherited ? "redeclare" : "declare", key.name(), key.doc(), rule(key));
    }
    constructor.addCode(AncestryCode.copies(origins));
    TypeSpec.Builder result =
        TypeSpec.classBuilder("Schema")
            .addModifiers(PRIVATE, STATIC, FINAL)
            .superclass(schema)
            .addMethod(constructor.build())
            .addMethod(
                Code.override("create", type, PROTECTED)
                    .addParameter(Classes.CONFIG_VALUES, "values")
                    .addStatement("return new $T(values)", self.nestedClass("Instance"))
                    .build());
    if (!config.requirements().isEmpty()) {
      ExprWriter writer = new ExprWriter("config");
      MethodSpec.Builder check =
          Code.override("check", TypeName.VOID, PROTECTED).addParameter(type, "config");
      for (Requirement requirement : config.requirements()) {
        check
            .beginControlFlow("if ($L)", writer.negated(requirement.condition()))
            .addStatement(
                "throw new $T($T.$L, $S,$W$L)",
                Classes.runtime("ConfigException"),
                Classes.runtime("Reason"),
                requirement.rangeOf() == null ? "NOT_ALLOWED" : "OUT_OF_RANGE",
                requirement.rangeOf(),
                writer.reason(requirement))
            .endControlFlow();
      }
      result.addMethod(check.build());
    }
    return result.build();
  }

  private static CodeBlock rule(Key key) {
    CodeBlock.Builder rule = CodeBlock.builder();
    if (key.entryType() instanceof Type.Enumeration enumeration) {
      // By name, so that each spelling keeps its constant when the enum gains or moves one.
      CodeBlock constants =
          enumeration.constants().stream()
              .map(name -> CodeBlock.of("$T.$L", Classes.of(enumeration), name))
              .collect(CodeBlock.joining(",$W"));
      rule.add(
          ".oneOf(new $T[] {$L}$L)", Object.class, constants, strings(enumeration.spellings()));
    } else if (key.entryType() instanceof Type.Group group) {
      rule.add(".keysOf($T.schema())", Classes.immutable(group.id()));
    } else if (key.entryType() == Type.Simple.BOOLEAN) {
      rule.add(".flag()");
    } else if (key.values().isEmpty()) {
      rule.add(
          ".between($L, $L)", Long.toString(key.range().min()), Long.toString(key.range().max()));
    } else {
      List<String> values = key.values().stream().map(String::valueOf).toList();
      rule.add(".oneOf(new $T[] {$L}$L)", Object.class, String.join(", ", values), strings(values));
    }
    if (key.maxSize() > 0) {
      rule.add(".list($L)", key.maxSize());
    }
    if (!key.orElse().isEmpty()) {
      rule.add(".orElse($S)", key.orElse());
    }
    return key.rrc().isEmpty() ? rule.build() : rule.add(".standsFor($S)", key.rrc()).build();
  }

  private static CodeBlock strings(List<String> texts) {
    return texts.stream().map(text -> CodeBlock.of(",$W$S", text)).collect(CodeBlock.joining(""));
  }
}
