package dev.dcigen.runtime;

import org.jspecify.annotations.Nullable;

/**
 * The first step of a key such as {@code coresets[0].id}.
 *
 * @param subscript as written, with its brackets, or empty
 * @param rest what follows the dot, or null where there is none
 */
record KeyPath(String name, String subscript, @Nullable String rest) {
  static KeyPath parse(String key) {
    int dot = key.indexOf('.');
    String step = dot < 0 ? key : key.substring(0, dot);
    int bracket = step.contains("[") ? step.indexOf('[') : step.length();
    return new KeyPath(
        step.substring(0, bracket),
        step.substring(bracket),
        dot < 0 ? null : key.substring(dot + 1));
  }

  /** The subscript's number, or -1 where it is none. */
  int index() {
    return subscript.matches("\\[(0|[1-9]\\d{0,8})]")
        ? Integer.parseInt(subscript.substring(1, subscript.length() - 1))
        : -1;
  }
}
