package dev.dcigen.runtime;

import java.util.Optional;

/** One key of a configuration, as a {@link ConfigSchema} lists it. */
public interface ConfigKey {
  /** The name within its group, such as {@code activeBwpSize}. */
  String name();

  /** The possible values in words, such as {@code 1 to 275}. */
  String range();

  /** The value where none is given, or empty text where there is none. */
  String defaultValue();

  /** The RRC parameter that the key stands for, or empty text. */
  String rrc();

  /** The key's Javadoc. */
  String description();

  /** Whether the value is a list. */
  boolean isList();

  /** The schema of the value, or of each entry of the list, where that is a group of keys. */
  Optional<ConfigSchema<?>> group();
}
