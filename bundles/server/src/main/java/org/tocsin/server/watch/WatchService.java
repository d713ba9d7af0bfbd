package org.tocsin.server.watch;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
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
  private static final Duration SURVEY_PAUSE = Duration.ofSeconds(5);
  private static final Duration GUARD_PAUSE = Duration.ofMillis(500);

  private final Watch watch;
  private final List<Future<?>> rounds = new ArrayList<>();
  private final ScheduledExecutorService threads =
      Executors.newScheduledThreadPool(
          2,
          work -> {
            Thread thread = new Thread(work, "tocsin-watch");
            thread.setDaemon(true);
            return thread;
          });

  @Activate
  public WatchService(@Reference Parts parts) {
    watch = new Watch(parts, parts.clock());
  }

  @Activate
  void start(HeartbeatSettings settings) {
    configure(settings);
    repeat(SURVEY_PAUSE, watch::survey);
    repeat(GUARD_PAUSE, watch::guard);
  }

  @Modified
  void configure(HeartbeatSettings settings) {
    watch.setHeartbeat(settings.url(), settings.interval());
  }

  @Deactivate
  void stop() {
    rounds.forEach(round -> round.cancel(false));
    threads.shutdown();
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

  private void repeat(Duration pause, Runnable round) {
    Runnable guarded =
        () -> {
          try {
            round.run();
          } catch (RuntimeException | VirtualMachineError | LinkageError e) {
            LoggerFactory.getLogger(WatchService.class).error("A round of the watch failed", e);
          }
        };
    rounds.add(threads.scheduleWithFixedDelay(guarded, 0, pause.toMillis(), TimeUnit.MILLISECONDS));
  }

  /** The keys of {@code org.tocsin.heartbeat.cfg}. */
  @interface HeartbeatSettings {
    String url() default "";

    String interval() default "1m";
  }
}
