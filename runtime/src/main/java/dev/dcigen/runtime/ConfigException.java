package dev.dcigen.runtime;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A configuration that is out of range, lacks a key that is needed, or gives no layout. */
public final class ConfigException extends DciException {
  private static final long serialVersionUID = 1;

  private final @Nullable String missingKey;

  // Null unless several keys were looked for.
  private final String @Nullable [] missingKeys;
  private final String @Nullable [] furtherKeys;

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
    this.missingKeys = null;
    this.furtherKeys = null;
  }

  ConfigException(String message, String first, List<String> missing, List<String> further) {
    super(Reason.MISSING_KEY, first, message);
    this.missingKey = first;
    this.missingKeys = missing.toArray(new String[0]);
    this.furtherKeys = further.toArray(new String[0]);
  }

  /** The key that is needed and not set, such as {@code uplink.maxRank}, if that is the cause. */
  public Optional<String> missingKey() {
    return Optional.ofNullable(missingKey);
  }

  /**
   * Each key that is needed and not set, where {@linkplain ConfigSchema#listingMissingKeys they
   * were looked for}. Elsewhere it is only {@link #missingKey}.
   */
  public List<String> missingKeys() {
    return missingKeys == null ? missingKey().stream().toList() : List.of(missingKeys);
  }

  /** The keys that are not set either, and that only some values of {@link #missingKeys} need. */
  public List<String> possiblyMissingKeys() {
    return furtherKeys == null ? List.of() : List.of(furtherKeys);
  }
}
