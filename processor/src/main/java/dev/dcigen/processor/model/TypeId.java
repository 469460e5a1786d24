package dev.dcigen.processor.model;

import java.util.List;

/** The name of a class or interface, with those that it is nested in. */
public record TypeId(String packageName, List<String> simpleNames) {
  /** The runtime's package. As a literal, it would be renamed with the copy in this jar. */
  public static final String RUNTIME = String.join(".", "dev", "dcigen", "runtime");

  /** The innermost name. */
  public String simpleName() {
    return simpleNames.get(simpleNames.size() - 1);
  }

  /** A generated top-level class beside this type. */
  public TypeId sibling(String prefix, String suffix) {
    return new TypeId(packageName, List.of(prefix + String.join("", simpleNames) + suffix));
  }

  /** The canonical name. */
  public String qualifiedName() {
    return (packageName.isEmpty() ? "" : packageName + ".") + this;
  }

  @Override
  public String toString() {
    return String.join(".", simpleNames);
  }
}
