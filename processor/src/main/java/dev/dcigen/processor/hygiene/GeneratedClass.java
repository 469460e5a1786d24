package dev.dcigen.processor.hygiene;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One class of a generated file. */
record GeneratedClass(
    ClassName name, TypeSpec spec, List<Method> methods, @Nullable GeneratedClass outer) {
  /** The file's top-level class, and then those nested in it. */
  static List<GeneratedClass> allIn(JavaFile file) {
    return walk(ClassName.get(file.packageName(), file.typeSpec().name()), file.typeSpec(), null)
        .toList();
  }

  private static Stream<GeneratedClass> walk(
      ClassName name, TypeSpec spec, @Nullable GeneratedClass outer) {
    List<Method> methods =
        spec.methodSpecs().stream()
            .filter(method -> !method.isConstructor())
            .map(Method::of)
            .toList();
    GeneratedClass self = new GeneratedClass(name, spec, methods, outer);
    return Stream.concat(
        Stream.of(self),
        spec.typeSpecs().stream()
            .flatMap(nested -> walk(name.nestedClass(nested.name()), nested, self)));
  }

  List<String> fields() {
    return spec.fieldSpecs().stream().map(FieldSpec::name).toList();
  }

  List<String> types() {
    return spec.typeSpecs().stream().map(TypeSpec::name).toList();
  }

  /** The classes around this one, the innermost first. */
  Stream<GeneratedClass> outers() {
    return outer == null ? Stream.empty() : Stream.concat(Stream.of(outer), outer.outers());
  }

  /** The classes that the declarations name, without those in method bodies. */
  Stream<ClassName> declaredTypes() {
    Stream<TypeName> ofMethods =
        spec.methodSpecs().stream()
            .flatMap(
                method ->
                    Stream.concat(
                        Stream.of(method.returnType()),
                        method.parameters().stream().map(ParameterSpec::type)));
    return Stream.of(
            ofMethods,
            spec.fieldSpecs().stream().map(FieldSpec::type),
            spec.superinterfaces().stream())
        .flatMap(types -> types)
        .filter(ClassName.class::isInstance)
        .map(ClassName.class::cast);
  }

  /** Whether a declaration or a method body names this class. */
  boolean uses(ClassName type) {
    Pattern use = Pattern.compile(Pattern.quote(type.canonicalName()) + "\\b");
    return declaredTypes().anyMatch(type::equals)
        || spec.methodSpecs().stream().anyMatch(method -> body(method).contains(use));
  }

  /** Whether an expression reaches a static member of this class. */
  boolean usesMemberOf(ClassName type) {
    Pattern use =
        Pattern.compile(
            JavaText.START + Pattern.quote(type.canonicalName()) + "\\.(?!class\\b|this\\b)");
    return Stream.concat(
            spec.methodSpecs().stream().map(MethodSpec::code),
            spec.fieldSpecs().stream().map(FieldSpec::initializer))
        .anyMatch(code -> JavaText.of(code.toString()).contains(use));
  }

  /** Whether a method reads or writes a field of this name that the class does not declare. */
  boolean usesOutsideField(String field) {
    Pattern use =
        Pattern.compile(
            "(?:this\\.|" + JavaText.START + ")" + Pattern.quote(field) + "(?![\\w$(])");
    return !fields().contains(field)
        && spec.methodSpecs().stream()
            .filter(method -> method.parameters().stream().noneMatch(p -> p.name().equals(field)))
            .anyMatch(method -> body(method).contains(use));
  }

  private static JavaText body(MethodSpec method) {
    return JavaText.of(method.code().toString());
  }
}
