package dev.dcigen.processor.read;

import dev.dcigen.processor.declared.Outline;
import java.util.List;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * What the generated {@code FooDeclaration} holds for code that is compiled apart from {@code Foo}.
 *
 * @param stubs the rows without a body, or null if the interface is not to extend the type
 * @param fragmentRows the members of a fragment or table, as the runtime compares them
 */
public record Declaration(
    TypeElement type,
    Outline outline,
    boolean isPublic,
    @Nullable List<ExecutableElement> stubs,
    @Nullable String fragmentRows) {
  public static Declaration of(TypeElement type, Interfaces interfaces) {
    List<Interfaces.Method> members = interfaces.methods(type);

    return new Declaration(
        type,
        interfaces.outline(type),
        hasStubs(type) && Interfaces.isPublic(type),
        !hasStubs(type)
            ? null
            : members.stream()
                .map(Interfaces.Method::element)
                .filter(Declaration::needsStub)
                .toList(),
        Role.of(type).lendsRows() ? FragmentRows.of(type, members) : null);
  }

  /**
   * javac warns of a file that names a type which shares another's file, as a hidden fragment may.
   */
  static boolean hasStubs(TypeElement type) {
    return switch (Role.of(type)) {
      case TABLE, VARIANT -> true;
      case FRAGMENT -> Interfaces.outermost(type).getModifiers().contains(Modifier.PUBLIC);
      case CONFIG, PLAIN -> false;
    };
  }

  private static boolean needsStub(ExecutableElement method) {
    return !method.isDefault()
        && Members.isRow(method)
        && Surroundings.signature(method)
            .map(Interfaces::element)
            .noneMatch(type -> type != null && Interfaces.isPrivate(type));
  }
}
