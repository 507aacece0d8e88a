package org.dovecote.netlogo.worker;

import static java.util.Objects.requireNonNull;

import java.lang.invoke.MethodType;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Calls public methods by name. */
final class Reflection {
  private final Map<List<Object>, Optional<Method>> methods = new HashMap<>();

  /** The target is a class for a static method. What the method throws comes out unwrapped. */
  @Nullable Object call(Object target, String name, Object... arguments) throws Exception {
    Method method =
        find(target, name, arguments)
            .orElseThrow(
                () ->
                    new NoSuchMethodException(
                        "this version of NetLogo has no " + name + "; use one from 6.2 to 7.0"));
    try {
      return method.invoke(target, arguments);
    } catch (InvocationTargetException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof Exception cause ? cause : e;
    }
  }

  Object get(Object target, String name, Object... arguments) throws Exception {
    return requireNonNull(call(target, name, arguments), name);
  }

  boolean has(Object target, String name, Object... arguments) {
    return find(target, name, arguments).isPresent();
  }

  private Optional<Method> find(Object target, String name, Object[] arguments) {
    Class<?> type = target instanceof Class<?> given ? given : target.getClass();
    return methods.computeIfAbsent(
        List.of(type, name, arguments.length),
        key ->
            Arrays.stream(type.getMethods())
                .filter(method -> method.getName().equals(name) && accepts(method, arguments))
                .findFirst());
  }

  private static boolean accepts(Method method, Object[] arguments) {
    Class<?>[] types =
        MethodType.methodType(void.class, method.getParameterTypes()).wrap().parameterArray();
    return types.length == arguments.length
        && IntStream.range(0, types.length)
            .allMatch(index -> types[index].isInstance(arguments[index]));
  }
}
