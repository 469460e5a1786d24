package dev.dcigen.runtime;

import java.lang.reflect.Method;
import java.util.List;

/** Refuses a configuration that was generated before the formulas and keys that a table reads. */
final class ConfigCheck {
  private ConfigCheck() {}

  /** Checks a schema and its groups for code that was compiled against {@code reader}. */
  static void run(ConfigSchema<?> reader, ConfigSchema<?> own) {
    if (reader.equals(own)) {
      return;
    }
    reader.rules.forEach(
        (name, key) ->
            key.group()
                .ifPresent(
                    group -> run(group, own.rules.getOrDefault(name, key).group().orElse(group))));
    Class<?> instance = own.create(new ConfigValues(own, Given.Keys.NONE, "")).getClass();
    Class<?> current = reader.create(new ConfigValues(reader, Given.Keys.NONE, "")).getClass();
    for (Method added : reader.type().getMethods()) {
      // An added member has a body that the reader's own class replaces.
      if (!added.isDefault() || implementation(current, added).isDefault()) {
        continue;
      }
      Class<?> implementer = implementation(instance, added).getDeclaringClass();
      KeyDefinition key = reader.rules.get(added.getName());
      if (key == null
          && !implementer.isInterface()
          && current.isAssignableFrom(instance)
          && !implementer.isAssignableFrom(current)) {
        throw stale(
            own,
            reader,
            added,
            "is now a formula of both; rename it in "
                + own.type().getSimpleName()
                + ", and compile that again");
      }
      if (implementer.isInterface()
          && (key == null || !List.of("", "0", "false").contains(key.defaultValue()))) {
        throw stale(own, reader, added, "is new; compile it again");
      }
    }
  }

  private static Method implementation(Class<?> type, Method method) {
    try {
      return type.getMethod(method.getName(), method.getParameterTypes());
    } catch (NoSuchMethodException e) {
      return method;
    }
  }

  private static ConfigException stale(
      ConfigSchema<?> own, ConfigSchema<?> reader, Method member, String change) {
    return new ConfigException(
        Reason.STALE_CODE,
        member.getName(),
        own.type().getName()
            + " was generated from another version of "
            + reader.type().getName()
            + ": "
            + member.getName()
            + " "
            + change);
  }
}
