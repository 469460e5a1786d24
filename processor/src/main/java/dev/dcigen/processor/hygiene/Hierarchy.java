package dev.dcigen.processor.hygiene;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** Finds what generated classes inherit, within one round. */
final class Hierarchy {
  private final Elements elements;
  private final Types types;
  private final Map<TypeName, GeneratedClass> generated = new HashMap<>();
  private final Map<TypeName, Members> passedOn = new HashMap<>();
  private final Map<TypeName, UserMembers> interfaces = new HashMap<>();

  Hierarchy(Elements elements, Types types) {
    this.elements = elements;
    this.types = types;
  }

  /** Notes a class that the compiler does not know yet, and that others may extend. */
  void add(GeneratedClass type) {
    generated.put(type.name(), type);
  }

  Members inherited(GeneratedClass type) {
    return passedOn(Method.erased(type.spec().superclass()));
  }

  /** The members of the interfaces that a class implements, itself or through a superclass. */
  List<UserMembers> implemented(GeneratedClass type) {
    List<UserMembers> all = new ArrayList<>();
    for (TypeName name : type.spec().superinterfaces()) {
      TypeElement element = element(name);
      if (element != null && !isDeclaration(element)) {
        all.add(interfaces.computeIfAbsent(name, unused -> UserMembers.of(element, types)));
      }
    }
    GeneratedClass parent = generated.get(type.spec().superclass());
    if (parent != null) {
      all.addAll(implemented(parent));
    }
    return all;
  }

  /** The nested types that a class's code can name without qualifying them. */
  Set<String> typesInScope(GeneratedClass type) {
    Set<String> names = type.outer() == null ? new HashSet<>() : typesInScope(type.outer());
    names.addAll(type.types());
    names.addAll(inherited(type).types());
    implemented(type).forEach(members -> names.addAll(members.types().keySet()));
    return names;
  }

  /** The same for fields and constants. */
  Set<String> fieldsInScope(GeneratedClass type) {
    Set<String> names = type.outer() == null ? new HashSet<>() : fieldsInScope(type.outer());
    names.addAll(type.fields());
    names.addAll(inherited(type).fields());
    implemented(type).forEach(members -> names.addAll(members.constants().keySet()));
    return names;
  }

  /** Whether a method that returns {@code given} can implement one that returns {@code wanted}. */
  boolean fits(TypeName given, TypeName wanted) {
    GeneratedClass unknown = generated.get(given);
    if (given.equals(wanted)) {
      return true;
    }
    if (unknown != null) {
      return fits(Method.erased(unknown.spec().superclass()), wanted)
          || unknown.spec().superinterfaces().stream().anyMatch(parent -> fits(parent, wanted));
    }
    TypeElement from = element(given);
    TypeElement to = element(wanted);
    return from != null
        && to != null
        && types.isSubtype(types.erasure(from.asType()), types.erasure(to.asType()));
  }

  boolean exists(ClassName name) {
    return generated.containsKey(name) || element(name) != null;
  }

  // Its bodies are there to be overridden.
  private static boolean isDeclaration(TypeElement type) {
    return type.getAnnotationMirrors().stream()
        .anyMatch(
            mirror ->
                mirror
                    .getAnnotationType()
                    .toString()
                    .equals("dev.dcigen.annotations.internal.Declaration"));
  }

  private @Nullable TypeElement element(TypeName name) {
    return Method.erased(name) instanceof ClassName type
        ? elements.getTypeElement(type.canonicalName())
        : null;
  }

  private Members passedOn(TypeName name) {
    Members members = passedOn.get(name);
    if (members == null) {
      GeneratedClass type = generated.get(name);
      members = type != null ? passedOn(type) : passedOn(element(name));
      passedOn.put(name, members);
    }
    return members;
  }

  private Members passedOn(GeneratedClass type) {
    Members members = Members.none();
    type.methods().stream()
        .filter(method -> isOpen(method.modifiers()))
        .forEach(members.methods()::add);
    type.spec().fieldSpecs().stream()
        .filter(field -> isOpen(field.modifiers()))
        .map(FieldSpec::name)
        .forEach(members.fields()::add);
    type.spec().typeSpecs().stream()
        .filter(nested -> isOpen(nested.modifiers()))
        .map(TypeSpec::name)
        .forEach(members.types()::add);
    members.addAll(inherited(type));
    return members;
  }

  // Without the runtime on the class path there is no such class, and the compiler says so.
  private Members passedOn(@Nullable TypeElement type) {
    Members members = Members.none();
    if (type == null) {
      return members;
    }
    for (Element member : type.getEnclosedElements()) {
      if (!isOpen(member.getModifiers())) {
        continue;
      }
      if (member instanceof ExecutableElement method) {
        members.methods().add(Method.of(method, (ExecutableType) method.asType(), types));
      } else {
        (member instanceof VariableElement ? members.fields() : members.types())
            .add(member.getSimpleName().toString());
      }
    }
    if (types.asElement(type.getSuperclass()) instanceof TypeElement parent) {
      members.addAll(passedOn(ClassName.get(parent)));
    }
    return members;
  }

  private static boolean isOpen(Set<Modifier> modifiers) {
    return modifiers.contains(Modifier.PUBLIC) || modifiers.contains(Modifier.PROTECTED);
  }
}
