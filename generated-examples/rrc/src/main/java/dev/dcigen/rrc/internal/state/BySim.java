package dev.dcigen.rrc.internal.state;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.Supplier;

/** A value for each SIM of a phone. A message that names none is of the SIM named last. */
final class BySim<T> {
  private final Map<OptionalLong, T> values = new HashMap<>();
  private final Supplier<T> fresh;
  private OptionalLong latest = OptionalLong.empty();

  BySim(Supplier<T> fresh) {
    this.fresh = fresh;
  }

  T of(Origin origin) {
    OptionalLong sim = origin.get(Origin.Id.SUBSCRIPTION);
    if (sim.isPresent()) {
      // The first SIM that is named takes over what came before.
      T unnamed = values.remove(OptionalLong.empty());
      if (unnamed != null) {
        values.put(sim, unnamed);
      }
      latest = sim;
    }
    return values.computeIfAbsent(latest, unused -> fresh.get());
  }

  Collection<T> all() {
    return values.values();
  }
}
