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
    return find(table.type(), row).<Class<?>>map(Method::getReturnType).orElse(long.class);
  }

  /** The getter of a row, looked up through its variant and its groups. */
  static Optional<Method> find(Class<?> table, Row row) {
    List<Class<?>> owners = new ArrayList<>();
    if (row.variant != null) {
      variantsOf(table, row.variant, owners);
    }
    owners.add(table);
    return owners.stream().flatMap(owner -> follow(owner, row.name()).stream()).findFirst();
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

  private static Optional<Method> follow(Class<?> owner, String path) {
    int dot = path.indexOf('.');
    String name = dot < 0 ? path : path.substring(0, dot);
    Optional<Method> method =
        Stream.of(owner.getMethods())
            .filter(
                each ->
                    each.getName().equals(name)
                        && !each.isBridge()
                        && !Modifier.isStatic(each.getModifiers()))
            .reduce((a, b) -> a.getReturnType().isAssignableFrom(b.getReturnType()) ? b : a);
    return dot < 0
        ? method
        : method.flatMap(group -> follow(group.getReturnType(), path.substring(dot + 1)));
  }
}
