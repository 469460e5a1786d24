package dev.dcigen.runtime;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the methods that stand for a table's rows in its interface. */
final class Getters {
  private Getters() {}

  /** The Java type of a row's value; {@code long} where it has no getter. */
  static Class<?> typeOf(Table<?> table, Row row) {
    List<Method> path = path(table.type(), row);
    return path.isEmpty() ? long.class : path.get(path.size() - 1).getReturnType();
  }

  /** The getters of a row's groups and then its own, as far as there are any. */
  static List<Method> path(Class<?> table, Row row) {
    List<Class<?>> owners = new ArrayList<>();
    if (row.variant != null) {
      variantsOf(table, row.variant, owners);
    }
    // A derived table may declare a variant's row again, or add one to every variant.
    owners.add(0, table);
    return owners.stream()
        .map(owner -> follow(owner, row.name()))
        .filter(path -> !path.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  private static void variantsOf(Class<?> type, String variant, List<Class<?>> found) {
    for (Class<?> nested : type.getDeclaredClasses()) {
      if (nested.getSimpleName().equalsIgnoreCase(variant)) {
        found.add(nested);
      }
    }
    for (Class<?> parent : type.getInterfaces()) {
      variantsOf(parent, variant, found);
    }
  }

  private static List<Method> follow(Class<?> owner, String row) {
    List<Method> path = new ArrayList<>();
    for (String name : row.split("\\.", -1)) {
      Optional<Method> getter =
          Stream.of(owner.getMethods())
              .filter(
                  each ->
                      each.getName().equals(name)
                          && !each.isBridge()
                          && !Modifier.isStatic(each.getModifiers()))
              .reduce(Getters::moreSpecific);
      if (getter.isEmpty()) {
        break;
      }
      path.add(getter.get());
      owner = getter.get().getReturnType();
    }
    return path;
  }

  private static Method moreSpecific(Method a, Method b) {
    if (a.getReturnType() != b.getReturnType()) {
      return a.getReturnType().isAssignableFrom(b.getReturnType()) ? b : a;
    }
    // Of two unrelated parents, the row of the later one counts.
    return b.getDeclaringClass().isAssignableFrom(a.getDeclaringClass()) ? a : b;
  }
}
