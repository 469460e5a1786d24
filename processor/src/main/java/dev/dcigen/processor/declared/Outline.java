package dev.dcigen.processor.declared;

import dev.dcigen.processor.model.TypeId;
import java.util.List;

/** What a class file loses of an interface: its members in order, and the Javadoc. */
public record Outline(TypeId id, String doc, List<Member> members) {
  /** A method with its parameters' names, or a nested interface. */
  public record Member(String name, boolean isMethod, List<String> parameters, String doc) {
    /** The member as {@code @Declaration} records it. */
    public String signature() {
      return isMethod ? name + "(" + String.join(",", parameters) + ")" : name;
    }

    /** The member with this {@link #signature}. */
    public static Member parse(String signature, String doc) {
      List<String> parts = List.of(signature.split("[(,)]"));
      return new Member(parts.get(0), signature.endsWith(")"), parts.subList(1, parts.size()), doc);
    }
  }
}
