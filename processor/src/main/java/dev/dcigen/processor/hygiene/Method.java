package dev.dcigen.processor.hygiene;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/**
 * A generated or compiled method, with erased types.
 *
 * @param element null for a generated one
 * @param overrides whether it is generated with {@code @Override}
 */
record Method(
    String name,
    String signature,
    TypeName returns,
    Set<Modifier> modifiers,
    boolean overrides,
    @Nullable ExecutableElement element) {
  private static final ClassName OVERRIDE = ClassName.get(Override.class);

  static Method of(MethodSpec spec) {
    return new Method(
        spec.name(),
        signature(spec.name(), spec.parameters().stream().map(p -> erased(p.type()))),
        erased(spec.returnType()),
        spec.modifiers(),
        spec.annotations().stream().map(AnnotationSpec::type).anyMatch(OVERRIDE::equals),
        null);
  }

  /** A method whose type, where it is inherited, is {@code type}. */
  static Method of(ExecutableElement element, ExecutableType type, Types types) {
    String name = element.getSimpleName().toString();
    List<? extends TypeMirror> parameters = type.getParameterTypes();
    return new Method(
        name,
        signature(name, parameters.stream().map(types::erasure).map(TypeName::get)),
        erased(TypeName.get(types.erasure(type.getReturnType()))),
        element.getModifiers(),
        false,
        element);
  }

  private static String signature(String name, Stream<TypeName> parameters) {
    return parameters.map(TypeName::toString).collect(Collectors.joining(",", name + "(", ")"));
  }

  static TypeName erased(TypeName type) {
    return type instanceof ParameterizedTypeName generic ? generic.rawType() : type;
  }

  /** The interface or class that declares a compiled method. */
  Element owner() {
    return Objects.requireNonNull(Objects.requireNonNull(element).getEnclosingElement());
  }

  boolean is(Modifier modifier) {
    return modifiers.contains(modifier);
  }
}
