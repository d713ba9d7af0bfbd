package org.tocsin.shell;

import java.lang.reflect.Proxy;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.tocsin.access.Intakes;
import org.tocsin.access.User;
import org.tocsin.api.intake.Intake;
import org.tocsin.core.view.Page;
import org.tocsin.server.operations.Backtests;
import org.tocsin.server.operations.Credentials;
import org.tocsin.server.operations.Deliveries;
import org.tocsin.server.operations.Editing;
import org.tocsin.server.operations.Logs;
import org.tocsin.server.operations.Monitoring;
import org.tocsin.server.operations.Operations;
import org.tocsin.shell.frame.Server;

/** Records each call on the operations and the intake, and answers as a test has told it to. */
final class FakeServer {
  static final Instant NOW = Instant.parse("2026-03-04T10:00:00Z");

  private final Map<String, Function<List<Object>, Object>> answers = new ConcurrentHashMap<>();
  private final Map<String, List<Object>> calls = new ConcurrentHashMap<>();

  FakeServer() {
    answer("zone", ZoneId.of("Europe/Paris"));
    answer("monitoring", fake(Monitoring.class));
    answer("deliveries", fake(Deliveries.class));
    answer("definitions", fake(Editing.class));
    answer("logs", fake(Logs.class));
    answer("of", fake(Intake.class));
    answer("as", fake(Operations.class));
    answer("credentials", fake(Credentials.class));
    answer("backtests", fake(Backtests.class));
  }

  Services services() {
    return new Services(
        fake(Operations.class), fake(Intakes.class), Clock.fixed(NOW, ZoneOffset.UTC));
  }

  Server server() {
    return services().serverFor(User.administrator("ann"));
  }

  /** Sets what a method returns or, given an exception, throws. */
  void answer(String method, Object result) {
    answers.put(method, arguments -> result);
  }

  void compute(String method, Function<List<Object>, Object> result) {
    answers.put(method, result);
  }

  /** Returns the arguments of a method's last call, or null if there was none. */
  List<Object> call(String method) {
    return calls.get(method);
  }

  @SafeVarargs
  static <T> Page<T> page(T... items) {
    return new Page<>(List.of(items), 0, items.length);
  }

  private <T> T fake(Class<T> type) {
    return type.cast(
        Proxy.newProxyInstance(
            type.getClassLoader(),
            new Class<?>[] {type},
            (proxy, method, given) -> {
              List<Object> arguments = given == null ? List.of() : Arrays.asList(given);
              calls.put(method.getName(), arguments);
              Object result = answers.getOrDefault(method.getName(), any -> null).apply(arguments);
              if (result instanceof Exception failure) {
                throw failure;
              }
              return result;
            }));
  }
}
