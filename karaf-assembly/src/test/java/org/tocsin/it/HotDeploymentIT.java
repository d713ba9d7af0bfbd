package org.tocsin.it;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.junit.Assert.assertEquals;
import static org.ops4j.pax.exam.CoreOptions.options;
import static org.ops4j.pax.exam.CoreOptions.systemProperty;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import javax.inject.Inject;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.ops4j.pax.exam.Configuration;
import org.ops4j.pax.exam.Option;
import org.ops4j.pax.exam.junit.PaxExam;
import org.ops4j.pax.exam.spi.reactors.ExamReactorStrategy;
import org.ops4j.pax.exam.spi.reactors.PerClass;
import org.ops4j.pax.tinybundles.TinyBundles;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleEvent;
import org.osgi.framework.ServiceEvent;
import org.osgi.framework.SynchronousBundleListener;
import org.tocsin.api.command.Command;
import org.tocsin.it.pager.Pager;

/** The tests run inside the container; {@link #configuration} runs outside it, beforehand. */
@RunWith(PaxExam.class)
@ExamReactorStrategy(PerClass.class)
public class HotDeploymentIT {
  private static final String JARS = "tocsin.it.jars";
  private static final long LIMIT_SECONDS = 60;

  @Inject private BundleContext context;

  @Configuration
  public Option[] configuration() throws IOException {
    Path jars = Files.createDirectories(Path.of("target/exam/jars")).toAbsolutePath();
    for (String version : new String[] {"1.0.0", "2.0.0"}) {
      Files.copy(
          TinyBundles.bundle()
              .addClass(Pager.class)
              .setHeader("Bundle-SymbolicName", "pager")
              .setHeader("Bundle-Version", version)
              .setHeader("Bundle-Activator", Pager.class.getName())
              .setHeader("Export-Package", "!*")
              .build(TinyBundles.bndBuilder()),
          jars.resolve(version),
          REPLACE_EXISTING);
    }
    return options(Container.distribution(), systemProperty(JARS).value(jars.toString()));
  }

  @Test
  public void aCommandFollowsItsJarAndNothingElseStops() throws Exception {
    Path jars = Path.of(System.getProperty(JARS));
    Path deployed = Path.of(System.getProperty("karaf.base"), "deploy", "pager.jar");
    BlockingQueue<String> changes = watchPagerService();
    Set<String> stopped = watchStops();

    Files.copy(jars.resolve("1.0.0"), deployed);
    assertEquals("came 1.0.0", changes.poll(LIMIT_SECONDS, SECONDS));

    Files.copy(jars.resolve("2.0.0"), deployed, REPLACE_EXISTING);
    assertEquals("went 1.0.0", changes.poll(LIMIT_SECONDS, SECONDS));
    assertEquals("came 2.0.0", changes.poll(LIMIT_SECONDS, SECONDS));

    Files.delete(deployed);
    assertEquals("went 2.0.0", changes.poll(LIMIT_SECONDS, SECONDS));
    assertEquals(Set.of("pager"), stopped);
  }

  private BlockingQueue<String> watchPagerService() throws Exception {
    BlockingQueue<String> changes = new LinkedBlockingQueue<>();
    context.addServiceListener(
        event -> {
          Bundle provider = event.getServiceReference().getBundle();
          if (provider.getSymbolicName().equals("pager")) {
            String change = event.getType() == ServiceEvent.REGISTERED ? "came " : "went ";
            changes.add(change + provider.getVersion());
          }
        },
        "(objectClass=" + Command.class.getName() + ")");
    return changes;
  }

  private Set<String> watchStops() {
    Set<String> stopped = ConcurrentHashMap.newKeySet();
    context.addBundleListener(
        (SynchronousBundleListener)
            event -> {
              if (event.getType() == BundleEvent.STOPPING) {
                stopped.add(event.getBundle().getSymbolicName());
              }
            });
    return stopped;
  }
}
