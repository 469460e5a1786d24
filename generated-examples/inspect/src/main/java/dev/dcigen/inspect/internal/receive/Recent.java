package dev.dcigen.inspect.internal.receive;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/** Keeps the values that were used last. */
public final class Recent<K, V> {
  private final Map<K, V> entries = new LinkedHashMap<>(16, 0.75f, true);
  private final int capacity;

  public Recent(int capacity) {
    this.capacity = capacity;
  }

  public V get(K key, Supplier<V> make) {
    V value = entries.computeIfAbsent(key, unused -> make.get());
    if (entries.size() > capacity) {
      entries.remove(entries.keySet().iterator().next());
    }
    return value;
  }
}
