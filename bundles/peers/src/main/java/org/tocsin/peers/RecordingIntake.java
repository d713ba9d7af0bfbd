package org.tocsin.peers;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.awaitility.Awaitility;
import org.tocsin.api.intake.Input;
import org.tocsin.api.intake.Intake;
import org.tocsin.api.intake.Occurrence;
import org.tocsin.api.intake.Receipt;
import org.tocsin.api.intake.Sample;
import org.tocsin.api.intake.UnavailableException;
import org.tocsin.core.input.Packet;
import org.tocsin.core.input.PacketIntake;

/** The far side of an input under test. It keeps what it is given, and can be made unavailable. */
public final class RecordingIntake implements Intake, PacketIntake {
  private final List<Object> taken = new CopyOnWriteArrayList<>();
  private final AtomicInteger refusals = new AtomicInteger();
  private volatile boolean available = true;

  /** Starts or ends an outage. */
  public void available(boolean now) {
    available = now;
  }

  /** Returns how many calls have met an outage. */
  public int refusals() {
    return refusals.get();
  }

  /** Returns the samples, packets or occurrences of a type so far. */
  public <T> List<T> all(Class<T> type) {
    return taken.stream().filter(type::isInstance).map(type::cast).toList();
  }

  /** Waits until there are at least so many of a type, and returns them all. */
  public <T> List<T> await(Class<T> type, int count) {
    return Awaitility.await()
        .pollInterval(Duration.ofMillis(10))
        .atMost(Duration.ofSeconds(60))
        .until(() -> all(type), found -> found.size() >= count);
  }

  /** Returns an input's counter. */
  public static long count(Input input, String name) {
    return input.report().counts().stream()
        .filter(count -> count.name().equals(name))
        .findFirst()
        .orElseThrow()
        .value();
  }

  /** Takes the samples, but for those whose module is named {@code rejected}. */
  @Override
  public Receipt accept(List<Sample> samples) throws UnavailableException {
    take(samples.stream().filter(sample -> !isRejected(sample)).toList());
    return receipt(samples);
  }

  @Override
  public Receipt accept(Packet packet) throws UnavailableException {
    take(List.of(packet));
    return receipt(packet.samples());
  }

  @Override
  public void report(List<? extends Occurrence> occurrences) throws UnavailableException {
    take(occurrences);
  }

  private void take(List<?> things) throws UnavailableException {
    if (!available) {
      refusals.incrementAndGet();
      throw new UnavailableException("the store is down");
    }
    taken.addAll(things);
  }

  private static Receipt receipt(List<Sample> samples) {
    List<Receipt.Rejection> rejections =
        IntStream.range(0, samples.size())
            .filter(index -> isRejected(samples.get(index)))
            .mapToObj(index -> new Receipt.Rejection(index, "its name says so"))
            .toList();
    return new Receipt(samples.size() - rejections.size(), 0, rejections);
  }

  private static boolean isRejected(Sample sample) {
    return sample.module().equals("rejected");
  }
}
