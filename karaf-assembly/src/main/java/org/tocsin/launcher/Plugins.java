package org.tocsin.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.osgi.framework.BundleEvent;
import org.osgi.framework.BundleListener;

/**
 * Follows the first start of the jars in deploy/, which runs beside that of the framework. As an
 * asynchronous listener, it hears of a bundle after its components have been activated.
 */
final class Plugins implements BundleListener {
  /** What a jar that cannot start adds to the server's start. */
  private static final long PATIENCE_SECONDS = 5;

  private final Semaphore started = new Semaphore(0);
  private final long jars;

  Plugins(Path folder) throws IOException {
    try (Stream<Path> files = Files.isDirectory(folder) ? Files.list(folder) : Stream.empty()) {
      jars = files.filter(file -> file.toString().endsWith(".jar")).count();
    }
  }

  @Override
  public void bundleChanged(BundleEvent event) {
    // All other bundles come from mvn: URLs.
    if (event.getType() == BundleEvent.STARTED
        && event.getBundle().getLocation().startsWith("file:")) {
      started.release();
    }
  }

  /** Returns once all have started, or no other one has for a while. */
  void awaitStart() throws InterruptedException {
    long waiting = jars;
    while (waiting > 0 && started.tryAcquire(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
      waiting--;
    }
  }
}
