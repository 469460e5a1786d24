package dev.dcigen.processor.hygiene;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Types;

/** What a class gets by implementing one of the user's interfaces. */
record UserMembers(
    List<Method> methods, Map<String, Element> constants, Map<String, Element> types) {
  static UserMembers of(TypeElement type, Types types) {
    Set<TypeElement> lineage = new LinkedHashSet<>();
    addLineage(type, lineage, types);
    UserMembers members =
        new UserMembers(new ArrayList<>(), new LinkedHashMap<>(), new LinkedHashMap<>());
    for (TypeElement owner : lineage) {
      List<? extends Element> own = owner.getEnclosedElements();
      ElementFilter.fieldsIn(own).forEach(field -> members.constants.put(name(field), field));
      ElementFilter.typesIn(own).forEach(nested -> members.types.put(name(nested), nested));
      for (ExecutableElement element : ElementFilter.methodsIn(own)) {
        if (element.isDefault() || element.getModifiers().contains(Modifier.ABSTRACT)) {
          ExecutableType inherited =
              (ExecutableType) types.asMemberOf((DeclaredType) type.asType(), element);
          Method method = Method.of(element, inherited, types);
          members.methods.removeIf(other -> overrides(method, other, types));
          members.methods.add(method);
        }
      }
    }
    return members;
  }

  private static void addLineage(TypeElement type, Set<TypeElement> lineage, Types types) {
    type.getInterfaces()
        .forEach(parent -> addLineage((TypeElement) types.asElement(parent), lineage, types));
    lineage.add(type);
  }

  private static boolean overrides(Method method, Method other, Types types) {
    return other.signature().equals(method.signature())
        && types.isSubtype(
            types.erasure(method.owner().asType()), types.erasure(other.owner().asType()));
  }

  private static String name(Element element) {
    return element.getSimpleName().toString();
  }
}
