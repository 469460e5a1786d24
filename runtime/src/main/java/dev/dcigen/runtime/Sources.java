package dev.dcigen.runtime;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * For generated code: checks what the processor copied from other files, which a build may have
 * compiled again without running it.
 */
public final class Sources {
  private final Class<?> user;
  private final List<Runnable> checks = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private volatile boolean passed;

  Sources(Class<?> user) {
    this.user = user;
  }

  /** A Java constant that an annotation named, as the owner's binary name and the value's text. */
  public Sources constant(String owner, String name, String value) {
    checks.add(() -> checkConstant(user, owner, name, value));
    return this;
  }

  /** Refuses at once a constant that has changed since the code of {@code user} was generated. */
  public static void checkConstant(Class<?> user, String owner, String name, String value) {
    String now = read(user, owner, name).orElse(value);
    if (!now.equals(value)) {
      throw new ConfigException(
          Reason.STALE_CODE,
          name,
          user.getName()
              + " was generated when "
              + owner
              + "."
              + name
              + " was "
              + value
              + ", and it is now "
              + now
              + "; compile it again");
    }
  }

  /** Nothing where the class is gone, as it is only needed to compile. */
  private static Optional<String> read(Class<?> user, String owner, String name) {
    try {
      Field field = Class.forName(owner, false, user.getClassLoader()).getDeclaredField(name);
      return field.trySetAccessible()
          ? Optional.of(String.valueOf(field.get(null)))
          : Optional.empty();
    } catch (ReflectiveOperationException | LinkageError e) {
      return Optional.empty();
    }
  }

  /**
   * A fragment's rows as they were and as they are. Each is a name, then {@code =}, or {@code ?} if
   * it has a condition, and then a fingerprint.
   */
  public Sources fragment(Class<?> fragment, String then, String now) {
    List<String> old = List.of(then.split(" ", -1));
    List<String> oldNames = old.stream().map(Sources::name).toList();
    List<String> kept = new ArrayList<>();
    for (String row : now.split(" ", -1)) {
      if (oldNames.contains(name(row))) {
        kept.add(row);
      } else if (row.contains("?")) {
        warnings.add(
            Stale.text(
                user, fragment, name(row), "is new, and is missed wherever its condition holds"));
      } else {
        refuse(fragment, name(row), "is new, and present");
      }
    }
    for (int k = 0; k < old.size(); k++) {
      if (k >= kept.size() || !kept.get(k).equals(old.get(k))) {
        refuse(fragment, oldNames.get(k), "has another rule or place");
      }
    }
    return this;
  }

  private void refuse(Class<?> fragment, String row, String change) {
    checks.add(
        () -> {
          throw Stale.of(
              user,
              fragment,
              row.isEmpty() ? null : row,
              row.isEmpty() ? "it has other definitions or requirements" : change);
        });
  }

  private static String name(String row) {
    return row.split("[=?]", -1)[0];
  }

  /** Classes do not change once loaded, so checks that have passed are not run again. */
  void check() {
    if (!passed) {
      checks.forEach(Runnable::run);
      passed = true;
    }
  }

  List<String> warnings() {
    return warnings;
  }
}
