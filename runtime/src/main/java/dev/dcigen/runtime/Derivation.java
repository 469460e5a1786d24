package dev.dcigen.runtime;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** For generated code: how a table differs from the one that it derives from. */
public final class Derivation {
  final Table<?> base;
  // Null where 0.1.0 generated the table, and all this was inferred.
  final @Nullable Integer baseFingerprint;
  final Set<String> added = new LinkedHashSet<>();
  final Set<String> changed = new HashSet<>();
  // Rows, and variants.
  final Set<String> dropped = new HashSet<>();
  final Set<String> redefined = new HashSet<>();
  boolean inheritsSize;
  // The table has definitions, and its base did not record which rows read them.
  boolean mayRedefineAny;

  Derivation(Table<?> base, @Nullable Integer baseFingerprint) {
    this.base = base;
    this.baseFingerprint = baseFingerprint;
  }

  /** These rows are the table's own. */
  public Derivation adds(String... rows) {
    added.addAll(List.of(rows));
    return this;
  }

  /** These rows of the base have another rule or place. */
  public Derivation changes(String... rows) {
    changed.addAll(List.of(rows));
    return this;
  }

  /** These rows, groups and variants of the base are left out. */
  public Derivation drops(String... names) {
    dropped.addAll(List.of(names));
    return this;
  }

  /** These definitions have another value. */
  public Derivation redefines(String... names) {
    redefined.addAll(List.of(names));
    mayRedefineAny = base.fingerprint == null;
    return this;
  }

  /** The size that the configuration gives is the base's. */
  public Derivation keepsSize() {
    inheritsSize = true;
    return this;
  }

  boolean isRecorded() {
    return baseFingerprint != null;
  }

  /** Whether the base is still as the table was compiled against. */
  boolean isCurrent() {
    return baseFingerprint != null && baseFingerprint.equals(base.fingerprint);
  }

  /** Whether the base has no say in a row. */
  boolean owns(String row) {
    return added.contains(row) || changed.contains(row) || isDropped(row);
  }

  private boolean isDropped(String name) {
    int dot = name.lastIndexOf('.');
    return dropped.contains(name) || (dot > 0 && isDropped(name.substring(0, dot)));
  }
}
