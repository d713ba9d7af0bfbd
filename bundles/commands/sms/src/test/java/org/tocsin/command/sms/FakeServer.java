package org.tocsin.command.sms;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import org.tocsin.api.command.Acknowledgements;
import org.tocsin.api.intake.Event;
import org.tocsin.api.intake.Intake;
import org.tocsin.api.intake.Occurrence;
import org.tocsin.api.intake.Receipt;
import org.tocsin.api.intake.Sample;
import org.tocsin.api.intake.UnavailableException;

/** Records what the bundle reports. It has one open alert, whose code is {@link #CODE}. */
final class FakeServer implements Intake, Acknowledgements {
  static final String CODE = "K7M2QX";

  final List<Event> events = new CopyOnWriteArrayList<>();
  final List<Sample> samples = new CopyOnWriteArrayList<>();
  final List<String> acknowledged = new CopyOnWriteArrayList<>();
  final AtomicInteger refusals = new AtomicInteger();
  volatile boolean away;

  /** Returns the latest value of each module. */
  Map<String, String> modules() {
    Map<String, String> latest = new HashMap<>();
    samples.forEach(
        sample -> latest.put(sample.agent() + "/" + sample.module(), sample.value().asText()));
    return latest;
  }

  List<String> texts() {
    return events.stream().map(Event::text).toList();
  }

  @Override
  public Receipt accept(List<Sample> batch) {
    samples.addAll(batch);
    return new Receipt(batch.size(), 0, List.of());
  }

  @Override
  public void report(List<? extends Occurrence> occurrences) throws UnavailableException {
    if (away) {
      refusals.incrementAndGet();
      throw new UnavailableException("the database is away");
    }
    occurrences.forEach(event -> events.add((Event) event));
  }

  @Override
  public List<String> notified(String code, String command) {
    return code.equalsIgnoreCase(CODE) && command.equals("sms")
        ? List.of("07700 900123")
        : List.of();
  }

  @Override
  public Optional<String> acknowledge(String code, String who, String reason) {
    acknowledged.add(code + "|" + who + "|" + reason);
    return Optional.of("cpu-high on web-1");
  }
}
