package org.tocsin.server;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Set;
import org.tocsin.store.OutboxStore;
import org.tocsin.store.Store;
import org.tocsin.store.StoreException;
import org.tocsin.store.jdbc.JdbcStore;

/** Makes a real store fail on demand. */
final class Faults {
  /** While set, everything fails. */
  volatile boolean down;

  /** While set, every commit fails. */
  volatile boolean full;

  private volatile Runnable beforeCommit = () -> {};
  private volatile Runnable afterCommit = () -> {};

  /** Makes the next commit fail before it has written anything. */
  void beforeNextCommit(Runnable failure) {
    beforeCommit =
        () -> {
          beforeCommit = () -> {};
          failure.run();
        };
  }

  /** Makes the next commit fail once it is on disk, as when the database's answer is lost. */
  void loseNextAnswer() {
    afterCommit =
        () -> {
          afterCommit = () -> {};
          throw new StoreException("connection reset");
        };
  }

  Store open(String url) {
    return wrap(Store.class, new JdbcStore(url));
  }

  private <T> T wrap(Class<T> type, T real) {
    return type.cast(
        Proxy.newProxyInstance(
            type.getClassLoader(),
            new Class<?>[] {type},
            (proxy, method, arguments) -> call(real, method, arguments)));
  }

  private Object call(Object real, Method method, Object[] arguments) throws Throwable {
    if (down && !Set.of("description", "close", "outbox", "cluster").contains(method.getName())) {
      throw new StoreException("connection refused");
    }
    boolean commit = method.getName().equals("commit");
    if (commit && full) {
      throw new StoreException("disk full");
    }
    if (commit) {
      beforeCommit.run();
    }
    try {
      Object result = method.invoke(real, arguments);
      if (commit) {
        afterCommit.run();
      }
      return result instanceof OutboxStore outbox ? wrap(OutboxStore.class, outbox) : result;
    } catch (InvocationTargetException e) {
      throw e.getCause();
    }
  }
}
