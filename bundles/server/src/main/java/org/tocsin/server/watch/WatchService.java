package org.tocsin.server.watch;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.annotations.Reference;
import org.slf4j.LoggerFactory;
import org.tocsin.server.operations.SelfMonitoring;
import org.tocsin.server.service.Parts;

/** Gives the {@link Watch} its settings, and a thread for each of its two rounds. */
@Component(immediate = true, configurationPid = "org.tocsin.heartbeat")
public final class WatchService implements SelfMonitoring {
  private static final Duration PAUSE = Duration.ofSeconds(5);
  private static final Duration PAUSE_IN_TROUBLE = Duration.ofMillis(500);

  private final Watch watch;
  private final CountDownLatch stop = new CountDownLatch(1);

  @Activate
  public WatchService(@Reference Parts parts) {
    watch = new Watch(parts, parts.clock());
  }

  @Activate
  void start(HeartbeatSettings settings) {
    configure(settings);
    repeat(
        "tocsin-survey",
        () -> {
          watch.survey();
          return PAUSE;
        });
    repeat("tocsin-guard", () -> watch.guard() ? PAUSE_IN_TROUBLE : PAUSE);
  }

  @Modified
  void configure(HeartbeatSettings settings) {
    watch.setHeartbeat(settings.url(), settings.interval());
  }

  @Deactivate
  void stop() {
    stop.countDown();
  }

  @Override
  public Optional<String> stall() {
    return watch.stall();
  }

  @Override
  public String metrics() {
    return watch.metrics();
  }

  @Override
  public List<String> faults() {
    return watch.faults();
  }

  /** Makes rounds until the stop. Each returns the pause before the next. */
  private void repeat(String name, Supplier<Duration> round) {
    Thread thread =
        new Thread(
            () -> {
              try {
                Duration pause = Duration.ZERO;
                while (!stop.await(pause.toMillis(), TimeUnit.MILLISECONDS)) {
                  pause = attempt(round);
                }
              } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
              }
            },
            name);
    thread.setDaemon(true);
    thread.start();
  }

  private static Duration attempt(Supplier<Duration> round) {
    try {
      return round.get();
    } catch (RuntimeException | VirtualMachineError | LinkageError e) {
      LoggerFactory.getLogger(WatchService.class).error("A round of the watch failed", e);
      return PAUSE;
    }
  }

  /** The keys of {@code org.tocsin.heartbeat.cfg}. */
  @interface HeartbeatSettings {
    String url() default "";

    String interval() default "1m";
  }
}
