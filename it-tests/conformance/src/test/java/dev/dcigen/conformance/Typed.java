package dev.dcigen.conformance;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Calls the generated getters and setters of plain rows, which access by name would bypass. */
public final class Typed {
  private Typed() {}

  /** The value of a row through the getter of a reader or a message. */
  public static long get(Object fields, String row) {
    return ((Number) call(fields, method(fields, row, 0))).longValue();
  }

  /** Sets a row through the setter of a writer or a builder. */
  public static void set(Object target, String row, long value) {
    Method setter = method(target, row, 1);
    call(
        target,
        setter,
        setter.getParameterTypes()[0] == int.class
            ? (Object) Math.toIntExact(value)
            : (Object) value);
  }

  private static Method method(Object target, String row, int parameters) {
    String name =
        Pattern.compile("\\.(.)")
            .matcher(row)
            .replaceAll(letter -> letter.group(1).toUpperCase(Locale.ROOT));
    Method method =
        Stream.of(target.getClass().getMethods())
            .filter(
                candidate ->
                    candidate.getName().equals(name) && candidate.getParameterCount() == parameters)
            .findFirst()
            .orElseThrow(() -> new AssertionError("no accessor " + name));
    method.setAccessible(true);
    return method;
  }

  private static Object call(Object target, Method method, Object... arguments) {
    try {
      return method.invoke(target, arguments);
    } catch (InvocationTargetException e) {
      throw (RuntimeException) e.getCause();
    } catch (IllegalAccessException e) {
      throw new LinkageError(method.toString(), e);
    }
  }
}
