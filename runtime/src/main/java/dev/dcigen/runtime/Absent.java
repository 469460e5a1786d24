package dev.dcigen.runtime;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.List;

/**
 * The body of a row, key or formula that was added after a release. Only classes that were
 * generated before it existed run that body.
 *
 * <pre>{@code
 * @Group(when = "thirdBlock")
 * default TransportBlock tb3() { return Absent.value(TransportBlock.class); }
 * }</pre>
 */
public final class Absent {
  private Absent() {}

  /** What an absent row of this type reads as: codepoint 0, no bits, or a group of such rows. */
  public static <T> T value(Class<T> type) {
    return type.cast(zero(type));
  }

  private static Object zero(Class<?> type) {
    if (type == int.class) {
      return 0;
    } else if (type == long.class) {
      return 0L;
    } else if (type == boolean.class) {
      return false;
    } else if (type == BitString.class) {
      return BitString.EMPTY;
    } else if (type == List.class) {
      return List.of();
    } else if (type.isEnum()) {
      return type.getEnumConstants()[0];
    }
    return Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, Absent::answer);
  }

  private static Object answer(Object group, Method method, Object[] arguments) throws Throwable {
    if (method.getDeclaringClass() != Object.class) {
      boolean hasBody =
          method.isDefault() && Modifier.isPublic(method.getDeclaringClass().getModifiers());
      return hasBody
          ? InvocationHandler.invokeDefault(group, method, arguments)
          : zero(method.getReturnType());
    }
    return switch (method.getName()) {
      case "equals" -> group.getClass().isInstance(arguments[0]);
      case "hashCode" -> 0;
      default -> "{}";
    };
  }
}
