package dev.dcigen.compatibility;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a type offers, which must not shrink, and what it asks of its subtypes and its uses as an
 * annotation, which must not grow.
 */
final class Contracts {
  private Contracts() {}

  static List<String> breaks(Class<?> before, Class<?> after) {
    List<String> breaks = new ArrayList<>();
    Set<String> removed = offered(before);
    removed.removeAll(offered(after));
    removed.forEach(method -> breaks.add("lacks " + method));
    if (isExtendable(before)) {
      if (!isExtendable(after)) {
        breaks.add("cannot be extended");
      }
      Set<String> added = required(after);
      added.removeAll(required(before));
      added.forEach(method -> breaks.add("existing code does not supply " + method));
    }
    if (before.isAnnotation()) {
      Map<String, String> defaults = defaults(after);
      defaults(before)
          .forEach(
              (attribute, value) -> {
                if (!value.equals(defaults.getOrDefault(attribute, value))) {
                  breaks.add(attribute + " has another default");
                }
              });
      Set<ElementType> lost = targets(before);
      lost.removeAll(targets(after));
      lost.forEach(target -> breaks.add("cannot be on a " + target));
    }
    return breaks;
  }

  private static boolean isExtendable(Class<?> type) {
    if (type.isSealed() || Modifier.isFinal(type.getModifiers())) {
      return false;
    }
    return type.isInterface()
        || Stream.of(type.getDeclaredConstructors()).anyMatch(Contracts::isVisible);
  }

  private static boolean isVisible(Member member) {
    return (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0;
  }

  /** With type arguments, since japicmp lets a method's change. */
  private static Set<String> offered(Class<?> type) {
    return nearestFirst(type).stream()
        .filter(method -> isVisible(method) && !method.isBridge())
        .map(
            method ->
                signature(
                    method.getGenericReturnType(),
                    method.getName(),
                    method.getGenericParameterTypes()))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** The abstract methods and the attributes without a default. */
  private static Set<String> required(Class<?> type) {
    Set<String> seen = new HashSet<>();
    Set<String> required = new TreeSet<>();
    for (Method method : nearestFirst(type)) {
      String signature =
          signature(method.getReturnType(), method.getName(), method.getParameterTypes());
      if (seen.add(signature)
          && Modifier.isAbstract(method.getModifiers())
          && method.getDefaultValue() == null) {
        required.add(signature);
      }
    }
    return required;
  }

  /** A type's own methods and those that it inherits, each before any that it overrides. */
  private static List<Method> nearestFirst(Class<?> type) {
    List<Method> methods = new ArrayList<>();
    for (Class<?> owner = type.isInterface() ? Object.class : type;
        owner != null;
        owner = owner.getSuperclass()) {
      methods.addAll(List.of(owner.getDeclaredMethods()));
    }
    methods.addAll(List.of(type.getMethods()));
    return methods;
  }

  private static String signature(Type result, String name, Type[] parameters) {
    return Stream.of(parameters)
        .map(Type::getTypeName)
        .collect(Collectors.joining(", ", result.getTypeName() + " " + name + "(", ")"));
  }

  private static Map<String, String> defaults(Class<?> annotation) {
    Map<String, String> defaults = new TreeMap<>();
    for (Method attribute : annotation.getDeclaredMethods()) {
      if (attribute.getDefaultValue() != null) {
        defaults.put(attribute.getName(), text(attribute.getDefaultValue()));
      }
    }
    return defaults;
  }

  /** Classes and enum constants of two class loaders are equal only as text. */
  private static String text(Object value) {
    return Arrays.deepToString(new Object[] {value});
  }

  private static Set<ElementType> targets(Class<?> annotation) {
    Target target = annotation.getAnnotation(Target.class);
    return new TreeSet<>(List.of(target == null ? ElementType.values() : target.value()));
  }
}
