package dev.dcigen.runtime;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** What a table was generated from: its base, and fragments and constants of other files. */
final class Ancestry {
  final Sources sources;
  private final Table<?> table;
  // Each is worked out when first needed, with the same result in any thread.
  private volatile @Nullable Derivation derivation;
  private volatile boolean inferred;
  private final AtomicBoolean checked = new AtomicBoolean();

  Ancestry(Table<?> table, Class<?> type) {
    this.table = table;
    this.sources = new Sources(type);
  }

  Derivation record(Derivation recorded) {
    derivation = recorded;
    return recorded;
  }

  Optional<Derivation> derivation() {
    if (table.fingerprint == null && !inferred) {
      derivation = InferredDerivation.of(table).orElse(null);
      inferred = true;
    }
    return Optional.ofNullable(derivation);
  }

  /** Refuses stale sources, and logs the warnings the first time that it does not. */
  void check() {
    if (!checked.get()) {
      sources.check();
      derivation().ifPresent(from -> from.base.checkSources());
      if (checked.compareAndSet(false, true)) {
        ownWarnings().forEach(Warnings::log);
      }
    }
  }

  List<String> warnings() {
    List<String> all = ownWarnings();
    derivation().ifPresent(from -> all.addAll(from.base.warnings()));
    return List.copyOf(all);
  }

  private List<String> ownWarnings() {
    List<String> warnings = new ArrayList<>(sources.warnings());
    derivation()
        .ifPresent(
            from ->
                from.added.stream()
                    .filter(row -> from.base.find(row, null).isPresent())
                    .forEach(row -> warnings.add(namesakes(from, row))));
    return warnings;
  }

  private String namesakes(Derivation from, String row) {
    return Stale.namesakes(
        table.type(),
        from.base.type(),
        row,
        "and code that asks for it gets the value of another row");
  }
}
