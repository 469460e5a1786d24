package dev.dcigen.processor.read;

import dev.dcigen.processor.declared.Body;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;

/** What a type is to the processor, by its annotation. */
enum Role {
  TABLE("a table", "DciFormat", "FieldTable"),
  CONFIG("a configuration", "Config"),
  FRAGMENT("a fragment", "Fragment"),
  VARIANT("a variant", "Variant"),
  PLAIN("a plain type");

  private final String description;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> annotations;

  Role(String description, String... annotations) {
    this.description = description;
    this.annotations = List.of(annotations);
  }

  static Role of(TypeElement type) {
    String annotation =
        Mirror.oneOf(type, "DciFormat", "FieldTable", "Config", "Fragment", "Variant")
            .map(Mirror::name)
            .orElse("");
    return Stream.of(values())
        .filter(role -> role.annotations.contains(annotation))
        .findFirst()
        .orElse(PLAIN);
  }

  /** Whether a group, or a variant's parent, can be of this type. */
  boolean lendsRows() {
    return this == FRAGMENT || this == TABLE;
  }

  String description() {
    return description;
  }

  Body.Kind bodyKind() {
    return Body.Kind.valueOf(name());
  }
}
