package dev.dcigen.processor.model;

import java.util.List;

/** The type of an expression, a key or a field. */
public sealed interface Type {
  /** Types without structure. Only fields can be LONG or BITS. */
  enum Simple implements Type {
    INT("int"),
    BOOLEAN("boolean"),
    LONG("long"),
    BITS("BitString");

    private final String javaName;

    Simple(String javaName) {
      this.javaName = javaName;
    }

    @Override
    public String toString() {
      return javaName;
    }
  }

  /** An enum, with the constants' names and their spellings in files. */
  record Enumeration(TypeId id, List<String> constants, List<String> spellings) implements Type {
    @Override
    public String toString() {
      return id.toString();
    }
  }

  /** A configuration interface, or a fragment of one. */
  record Group(TypeId id) implements Type {
    @Override
    public String toString() {
      return id.toString();
    }
  }

  /** A list of integers, enums or groups. */
  record ListOf(Type entry) implements Type {
    @Override
    public String toString() {
      return "a list of " + entry;
    }
  }
}
