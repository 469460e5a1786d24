package dev.dcigen.processor.hygiene;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** What a class gets from its superclasses, the nearest first. */
record Members(List<Method> methods, Set<String> fields, Set<String> types) {
  static Members none() {
    return new Members(new ArrayList<>(), new LinkedHashSet<>(), new LinkedHashSet<>());
  }

  void addAll(Members farther) {
    methods.addAll(farther.methods);
    fields.addAll(farther.fields);
    types.addAll(farther.types);
  }

  Optional<Method> method(String signature) {
    return methods.stream().filter(method -> method.signature().equals(signature)).findFirst();
  }
}
