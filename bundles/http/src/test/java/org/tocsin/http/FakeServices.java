package org.tocsin.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tocsin.access.Intakes;
import org.tocsin.access.User;
import org.tocsin.api.Value;
import org.tocsin.api.intake.Intake;
import org.tocsin.api.intake.Occurrence;
import org.tocsin.api.intake.Receipt;
import org.tocsin.api.intake.Sample;
import org.tocsin.api.intake.UnavailableException;
import org.tocsin.core.input.PacketIntake;
import org.tocsin.server.operations.Backtests;
import org.tocsin.server.operations.Credentials;
import org.tocsin.server.operations.Deliveries;
import org.tocsin.server.operations.Editing;
import org.tocsin.server.operations.Logs;
import org.tocsin.server.operations.Monitoring;
import org.tocsin.server.operations.Operations;

/** Services that note each call and answer with examples. The intake rejects the value "bad". */
final class FakeServices implements Intake, Intakes {
  static final List<Class<?>> FACETS =
      List.of(
          Monitoring.class,
          Deliveries.class,
          Editing.class,
          Logs.class,
          Backtests.class,
          Credentials.class);

  final List<String> calls = new CopyOnWriteArrayList<>();
  final Set<Method> called = ConcurrentHashMap.newKeySet();
  final List<List<Sample>> batches = new CopyOnWriteArrayList<>();
  final List<Occurrence> reported = new CopyOnWriteArrayList<>();
  volatile Examples examples = new Examples(0);
  volatile String notReady;
  volatile RuntimeException failure;
  volatile Consumer<List<Sample>> beforeAccepting = samples -> {};

  Operations operations() {
    return fake(Operations.class);
  }

  @Override
  public Intake of(User user) {
    return this;
  }

  @Override
  public PacketIntake ofPackets(User user) {
    throw new UnsupportedOperationException();
  }

  @Override
  public Receipt accept(List<Sample> samples) throws UnavailableException {
    if (notReady != null) {
      throw new UnavailableException(notReady);
    }
    beforeAccepting.accept(samples);
    batches.add(samples);
    List<Receipt.Rejection> rejections =
        IntStream.range(0, samples.size())
            .filter(index -> samples.get(index).value().equals(Value.of("bad")))
            .mapToObj(index -> new Receipt.Rejection(index, "not a number"))
            .toList();
    int late = (int) samples.stream().filter(one -> Instant.EPOCH.equals(one.time())).count();
    return new Receipt(samples.size() - rejections.size(), late, rejections);
  }

  @Override
  public void report(List<? extends Occurrence> occurrences) throws UnavailableException {
    if (notReady != null) {
      throw new UnavailableException(notReady);
    }
    reported.addAll(occurrences);
  }

  private <T> T fake(Class<T> type) {
    return type.cast(
        Proxy.newProxyInstance(
            type.getClassLoader(),
            new Class<?>[] {type},
            (proxy, method, arguments) -> answer(method, arguments)));
  }

  private Object answer(Method method, Object[] arguments) throws ReflectiveOperationException {
    Class<?> result = method.getReturnType();
    if (FACETS.contains(result) || result == Operations.class) {
      return fake(result);
    }
    if (result == ZoneId.class) {
      return ZoneId.of("Europe/Paris");
    }
    if (result == Optional.class) {
      return Optional.ofNullable(notReady);
    }
    if (failure != null) {
      throw failure;
    }
    called.add(method);
    calls.add(
        Arrays.stream(requireNonNullElse(arguments, new Object[0]))
            .map(
                one -> one instanceof byte[] bytes ? new String(bytes, UTF_8) : String.valueOf(one))
            .collect(Collectors.joining(", ", method.getName() + "(", ")")));
    return examples.of(method.getGenericReturnType());
  }
}
