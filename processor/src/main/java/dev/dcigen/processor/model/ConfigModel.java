package dev.dcigen.processor.model;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A configuration interface with all that it inherits.
 *
 * @param base the configuration whose generated class this one's extends
 * @param groups the model of each key that holds a group, or a list of groups, by the key's name
 */
public record ConfigModel(
    TypeId id,
    boolean isPublic,
    @Nullable ConfigModel base,
    List<Key> keys,
    List<Formula> formulas,
    List<Requirement> requirements,
    Map<String, ConfigModel> groups) {
  /** The key of this name. */
  public Optional<Key> key(String name) {
    return keys.stream().filter(key -> key.name().equals(name)).findFirst();
  }

  /** The model of a key that holds groups. */
  public ConfigModel group(Key key) {
    return Objects.requireNonNull(groups.get(key.name()));
  }
}
