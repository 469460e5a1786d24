package dev.dcigen.cli.config;

import java.lang.ref.SoftReference;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/** Keeps what was bound for the configurations used last, and gives it up when memory is short. */
public final class BoundedCache<V> {
  private static final int MAX_ENTRIES = 1024;
  private static final int MAX_KEY_CHARACTERS = 2 << 20;

  private final Map<String, SoftReference<V>> entries = new LinkedHashMap<>(16, 0.75f, true);
  private int keyCharacters;

  /** The value for a key, made only if it is not kept. */
  public V get(String key, Supplier<V> make) {
    SoftReference<V> kept = entries.get(key);
    V value = kept == null ? null : kept.get();
    if (value == null) {
      value = make.get();
      if (entries.put(key, new SoftReference<>(value)) == null) {
        keyCharacters += key.length();
      }
      Iterator<String> oldest = entries.keySet().iterator();
      while (entries.size() > MAX_ENTRIES || keyCharacters > MAX_KEY_CHARACTERS) {
        keyCharacters -= oldest.next().length();
        oldest.remove();
      }
    }
    return value;
  }
}
