package org.tocsin.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.apache.karaf.main.Main;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkEvent;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.startlevel.FrameworkStartLevel;

/** The container of an installation. */
final class Karaf {
  private static final String RESTART = "karaf.restart";

  /** Everything but Jetty: see the features. */
  private static final int BEFORE_HTTP = 79;

  private static final int LAST_START_LEVEL = 100;

  private final Path home;
  private final Listeners listeners;

  /** What to do once every bundle has been started. */
  interface OnStarted {
    void run() throws IOException;
  }

  Karaf(Path home, Listeners listeners) {
    this.home = home;
    this.listeners = listeners;
  }

  /** Runs until it is stopped, and returns the exit code. */
  int run(OnStarted onStarted) throws Exception {
    configure();
    boolean stopped;
    do {
      System.clearProperty(RESTART);
      discardLeftovers();
      Main karaf = new Main(new String[0]);
      karaf.launch();
      // Karaf handles SIGTERM itself, but not Ctrl-C or a hang-up.
      Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(karaf), "tocsin-stop"));
      if (start(karaf.getFramework())) {
        onStarted.run();
        System.out.println("Tocsin has started: " + listeners.describe());
      }
      karaf.awaitShutdown();
      stopped = karaf.destroy();
    } while (stopped && Boolean.getBoolean(RESTART));
    return stopped ? 0 : 1;
  }

  private void configure() throws IOException {
    set("karaf.home", home);
    set("karaf.base", home);
    // In the Debian package, etc and log are links. Messages should name the real place.
    set("karaf.etc", home.resolve("etc").toRealPath());
    set("karaf.data", home.resolve("data"));
    Path log = home.resolve("log");
    set("karaf.log", Files.isDirectory(log) ? log.toRealPath() : home.resolve("data/log"));
    set("karaf.instances", home.resolve("data/tmp/instances"));
    set("org.osgi.framework.startlevel.beginning", BEFORE_HTTP);
    set("karaf.startLocalConsole", false);
    set("karaf.startRemoteShell", true);
    set("org.apache.felix.http.host", listeners.http().address().getHostAddress());
    set("org.osgi.service.http.port", listeners.http().port());
    set("tocsin.ssh.address", listeners.ssh().address().getHostAddress());
    set("tocsin.ssh.port", listeners.ssh().port());
  }

  private static void set(String property, Object value) {
    System.setProperty(property, value.toString());
  }

  /**
   * A killed server may leave its bundle cache half-written. Filling a new one is cheap, and makes
   * every start depend on etc/, system/ and deploy/ alone.
   */
  private void discardLeftovers() throws IOException {
    for (String name : new String[] {"cache", "tmp", "generated-bundles"}) {
      Path folder = Files.createDirectories(home.resolve("data").resolve(name)).toRealPath();
      try (Stream<Path> tree = Files.walk(folder)) {
        for (Path path : tree.skip(1).sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(path);
        }
      }
    }
  }

  /**
   * HTTP comes last, so that every plugin's route and port is open once /health/ready answers. A
   * sender that is told 404 drops its samples. Returns false if the framework is stopped meanwhile.
   */
  private boolean start(Framework framework) throws IOException, InterruptedException {
    Plugins plugins = new Plugins(home.resolve("deploy"));
    framework.getBundleContext().addBundleListener(plugins);
    if (!awaitLevel(framework, BEFORE_HTTP)) {
      return false;
    }
    plugins.awaitStart();
    if (framework.getState() != Bundle.ACTIVE) {
      return false;
    }
    framework.adapt(FrameworkStartLevel.class).setStartLevel(LAST_START_LEVEL);
    return awaitLevel(framework, LAST_START_LEVEL);
  }

  private static boolean awaitLevel(Framework framework, int wanted) throws InterruptedException {
    FrameworkStartLevel level = framework.adapt(FrameworkStartLevel.class);
    CountDownLatch reached = new CountDownLatch(1);
    framework
        .getBundleContext()
        .addFrameworkListener(
            event -> {
              if (event.getType() == FrameworkEvent.STARTLEVEL_CHANGED
                  && level.getStartLevel() >= wanted) {
                reached.countDown();
              }
            });
    while (framework.getState() == Bundle.ACTIVE) {
      if (reached.await(1, TimeUnit.SECONDS) || level.getStartLevel() >= wanted) {
        return true;
      }
    }
    return false;
  }

  private static void stop(Main karaf) {
    try {
      karaf.destroy();
    } catch (Exception e) {
      System.err.println("tocsin: could not stop cleanly: " + e);
    }
  }
}
