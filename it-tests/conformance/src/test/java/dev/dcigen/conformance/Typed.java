package dev.dcigen.conformance;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Calls the generated getters and setters of rows and their elements, which access by name would
 * bypass.
 */
public final class Typed {
  private Typed() {}

  /** The value of a row through the getter of a reader or a message. */
  public static long get(Object fields, String row) {
    List<Object> arguments = index(row);
    return ((Number) call(fields, method(fields, row, arguments.size()), arguments.toArray()))
        .longValue();
  }

  /** Sets a row through the setter of a writer or a builder. */
  public static void set(Object target, String row, long value) {
    List<Object> arguments = index(row);
    Method setter = method(target, row, arguments.size() + 1);
    boolean isInt = setter.getParameterTypes()[arguments.size()] == int.class;
    arguments.add(isInt ? (Object) Math.toIntExact(value) : (Object) value);
    call(target, setter, arguments.toArray());
  }

  /** The index in a name such as {@code mcs[1]}, if it has one. */
  private static List<Object> index(String row) {
    List<Object> arguments = new ArrayList<>();
    if (row.endsWith("]")) {
      arguments.add(Integer.valueOf(row.substring(row.indexOf('[') + 1, row.length() - 1)));
    }
    return arguments;
  }

  private static Method method(Object target, String row, int parameters) {
    String name =
        Pattern.compile("\\.(.)")
            .matcher(row.replaceFirst("\\[.*", ""))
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
