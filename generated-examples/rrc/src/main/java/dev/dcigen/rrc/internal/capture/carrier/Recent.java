package dev.dcigen.rrc.internal.capture.carrier;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A map of bounded size, so that a long capture needs no more memory than a short one. */
final class Recent<K, V> {
  private final Map<K, V> entries = new LinkedHashMap<>(16, 0.75f, true);
  private final int capacity;
  private final Consumer<V> dropped;

  /** {@code dropped} gets each value that is replaced, crowded out or cleared. */
  Recent(int capacity, Consumer<V> dropped) {
    this.capacity = capacity;
    this.dropped = dropped;
  }

  Recent(int capacity) {
    this(capacity, value -> {});
  }

  @Nullable V get(K key) {
    return entries.get(key);
  }

  void put(K key, V value) {
    V replaced = entries.put(key, value);
    if (replaced != null) {
      dropped.accept(replaced);
    }
    if (entries.size() > capacity) {
      var oldest = entries.values().iterator();
      dropped.accept(oldest.next());
      oldest.remove();
    }
  }

  /** Takes out a value that is done with, and so is not dropped. */
  void remove(K key) {
    entries.remove(key);
  }

  void clear() {
    entries.values().forEach(dropped);
    entries.clear();
  }
}
