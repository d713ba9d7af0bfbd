package org.tocsin.server.service;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.tocsin.access.Role;
import org.tocsin.access.User;
import org.tocsin.server.operations.Needs;
import org.tocsin.server.operations.Operations;

/** Holds each call of the operations to its {@link Needs}. This is where roles are enforced. */
record Guard(Object target, User user) implements InvocationHandler {
  static <T> T of(Class<T> type, Object target, User user) {
    return type.cast(
        Proxy.newProxyInstance(
            type.getClassLoader(), new Class<?>[] {type}, new Guard(target, user)));
  }

  @Override
  public @Nullable Object invoke(Object proxy, Method method, Object @Nullable [] arguments)
      throws Throwable {
    if (method.getDeclaringClass() != Object.class) {
      check(method.getAnnotation(Needs.class));
    }
    try {
      Object result = method.invoke(target, arguments);
      Class<?> type = method.getReturnType();
      boolean isFacet = type.isInterface() && type.getPackage() == Operations.class.getPackage();
      return isFacet ? of(type, requireNonNull(result), user) : result;
    } catch (InvocationTargetException e) {
      throw requireNonNull(e.getCause());
    }
  }

  private void check(@Nullable Needs needs) {
    if (needs == null) {
      user.require(Role.ADMINISTRATOR);
      return;
    }
    Arrays.stream(needs.value()).forEach(user::require);
    if (needs.allGroups()) {
      new Sight(user).requireAllGroups("see what concerns the whole server");
    }
  }
}
