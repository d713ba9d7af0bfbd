package org.tocsin.collector.runtime.server;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.tocsin.api.collector.Collector;
import org.tocsin.api.intake.Input;
import org.tocsin.core.input.PacketIntake;

/** Connects the supervisor to the framework's services, and has it look at the files. */
@Component(service = {})
public final class CollectorRuntime {
  private static final Logger LOG = LoggerFactory.getLogger(CollectorRuntime.class);
  private static final long SCAN_MILLIS = 1000;

  private final Supervisor supervisor;
  private final ScheduledExecutorService scanner =
      Executors.newSingleThreadScheduledExecutor(task -> new Thread(task, "tocsin-agent-files"));
  private final ScheduledFuture<?> scans;

  /** Starts the scans, the first of which leaves time for the Collectors to be bound. */
  @Activate
  public CollectorRuntime(BundleContext context, @Reference PacketIntake intake) {
    Path base = Path.of(requireNonNullElse(context.getProperty("karaf.base"), "."));
    Path etc = Path.of(requireNonNullElse(context.getProperty("karaf.etc"), base + "/etc"));
    supervisor =
        new Supervisor(
            base.toAbsolutePath().normalize(),
            etc.toAbsolutePath().normalize().resolve("tocsin"),
            intake,
            input -> context.registerService(Input.class, input, null)::unregister);
    scans =
        scanner.scheduleWithFixedDelay(this::scan, SCAN_MILLIS, SCAN_MILLIS, TimeUnit.MILLISECONDS);
  }

  @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
  void addCollector(Collector collector) {
    supervisor.add(collector);
  }

  void removeCollector(Collector collector) {
    supervisor.remove(collector);
  }

  private void scan() {
    try {
      supervisor.scan();
    } catch (RuntimeException e) {
      // When the bundle stops, the framework withdraws its Inputs before the last scan can.
      if (!scanner.isShutdown()) {
        LOG.warn("Cannot follow the agents' files", e);
      }
    }
  }

  @Deactivate
  void deactivate() {
    scans.cancel(false);
    supervisor.close();
    scanner.execute(this::scan);
    scanner.shutdown();
  }
}
