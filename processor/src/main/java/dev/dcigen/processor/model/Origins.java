package dev.dcigen.processor.model;

import java.util.List;
import java.util.Map;

/**
 * What an interface takes from other source files, each of which can be compiled again without it.
 *
 * @param stubs for a type that generated classes implement, the interfaces that give a body to each
 *     row that its ancestors gain
 */
public record Origins(
    List<Constant> constants, List<Fragment> fragments, Map<TypeId, List<TypeId>> stubs) {
  /** A Java constant in an annotation, with the binary name of its class. */
  public record Constant(String owner, String name, String value) {}

  /**
   * A fragment or embedded table, the generated interface that tells its rows at run time, and its
   * rows now.
   */
  public record Fragment(TypeId id, TypeId declaration, String rows) {}
}
