package dev.dcigen.runtime;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A configuration that is out of range, lacks a key that is needed, or gives no layout. */
public final class ConfigException extends DciException {
  private static final long serialVersionUID = 1;

  private final @Nullable String missingKey;

  /** Creates a refusal with this message and no reason. */
  public ConfigException(String message) {
    this(Reason.UNSPECIFIED, null, message);
  }

  /** Creates a refusal that giving {@code missingKey}, if not null, would mend. */
  public ConfigException(String message, @Nullable String missingKey) {
    this(missingKey == null ? Reason.UNSPECIFIED : Reason.MISSING_KEY, missingKey, message);
  }

  /** Creates a refusal about one row or key, unless {@code subject} is null. */
  public ConfigException(Reason reason, @Nullable String subject, String message) {
    super(reason, subject, message);
    this.missingKey = reason == Reason.MISSING_KEY ? subject : null;
  }

  /** The key that is needed and not set, such as {@code uplink.maxRank}, if that is the cause. */
  public Optional<String> missingKey() {
    return Optional.ofNullable(missingKey);
  }
}
