package dev.dcigen.runtime;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A configuration that is out of range, lacks a key that is needed, or gives no layout. */
public final class ConfigException extends DciException {
  private static final long serialVersionUID = 1;

  private final @Nullable String missingKey;

  /** Creates a refusal with this message. */
  public ConfigException(String message) {
    this(message, null);
  }

  /** Creates a refusal that giving {@code missingKey}, if not null, would mend. */
  public ConfigException(String message, @Nullable String missingKey) {
    super(message);
    this.missingKey = missingKey;
  }

  /** The key that is needed and not set, such as {@code uplink.maxRank}, if that is the cause. */
  public Optional<String> missingKey() {
    return Optional.ofNullable(missingKey);
  }
}
