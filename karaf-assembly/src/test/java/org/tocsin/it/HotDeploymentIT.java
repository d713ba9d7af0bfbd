package org.tocsin.it;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotNull;
import static org.junit.Assert.assertTrue;
import static org.ops4j.pax.exam.CoreOptions.options;
import static org.ops4j.pax.exam.CoreOptions.systemProperty;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import javax.inject.Inject;
import org.junit.Before;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.ops4j.pax.exam.Configuration;
import org.ops4j.pax.exam.Option;
import org.ops4j.pax.exam.junit.PaxExam;
import org.ops4j.pax.exam.spi.reactors.ExamReactorStrategy;
import org.ops4j.pax.exam.spi.reactors.PerClass;
import org.ops4j.pax.tinybundles.TinyBundles;
import org.osgi.framework.AllServiceListener;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleEvent;
import org.osgi.framework.ServiceEvent;
import org.osgi.framework.SynchronousBundleListener;
import org.tocsin.it.pager.Pager;

/** The tests run inside the container; {@link #configuration} runs outside it, beforehand. */
@RunWith(PaxExam.class)
@ExamReactorStrategy(PerClass.class)
public class HotDeploymentIT {
  private static final String JARS = "tocsin.it.jars";
  private static final long LIMIT_SECONDS = 60;

  @Inject private BundleContext context;
  private final HttpClient http =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private Path home;
  private Path deployed;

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

  @Before
  public void awaitServer() throws Exception {
    home = Path.of(System.getProperty("karaf.base"));
    deployed = home.resolve("deploy/pager.jar");
    await("the server", () -> call("/health/ready", null) != null);
  }

  @Test
  public void everyShippedJarIsAnActiveBundleWithANameOfItsOwn() throws Exception {
    Set<String> names = new HashSet<>();
    try (DirectoryStream<Path> jars = Files.newDirectoryStream(home.resolve("deploy"), "org.*")) {
      for (Path jar : jars) {
        Bundle bundle = context.getBundle(jar.toFile().toURI().toString());
        assertNotNull(jar + " is installed", bundle);
        assertEquals(jar.getFileName().toString(), bundle.getSymbolicName() + ".jar");
        await(jar + " to be active", () -> bundle.getState() == Bundle.ACTIVE);
        names.add(bundle.getSymbolicName());
      }
    }
    assertTrue(names.toString(), names.contains("org.tocsin.command.sms"));
  }

  @Test
  public void noMessageIsLostAndNothingElseRestarts() throws Exception {
    define("action", "{name: page, command: pager}");
    define("template", "{name: high, condition: {above: 90}, default_action: page}");
    define("alert", "{template: high, agent: 'on-*', module: '*'}");
    Set<String> disturbed = watchDisturbances();

    fire("on-deploy", "cpu");
    awaitState("on-deploy", "waiting");
    Files.write(deployed, jar("1.0.0"));
    assertDelivered("on-deploy", "v1");

    fireAndHang("on-replace", "v1");
    Files.write(deployed, jar("2.0.0"));
    assertDelivered("on-replace", "v1", "v2");

    fireAndHang("on-half-copy", "v2");
    byte[] whole = jar("1.0.0");
    Files.write(deployed, Arrays.copyOf(whole, whole.length / 2));
    awaitState("on-half-copy", "waiting");
    Files.write(deployed, whole);
    assertDelivered("on-half-copy", "v2", "v1");

    fireAndHang("on-remove", "v1");
    Files.delete(deployed);
    awaitState("on-remove", "waiting");
    Files.write(deployed, jar("2.0.0"));
    assertDelivered("on-remove", "v1", "v2");

    assertEquals(Set.of("pager"), disturbed);
  }

  /** A component restarts only if its bundle stops or a service that it needs is withdrawn. */
  private Set<String> watchDisturbances() {
    Set<String> bundles = ConcurrentHashMap.newKeySet();
    context.addBundleListener(
        (SynchronousBundleListener)
            event -> {
              if (event.getType() == BundleEvent.STOPPING) {
                bundles.add(event.getBundle().getSymbolicName());
              }
            });
    context.addServiceListener(
        (AllServiceListener)
            event -> {
              if (event.getType() == ServiceEvent.UNREGISTERING) {
                bundles.add(event.getServiceReference().getBundle().getSymbolicName());
              }
            });
    return bundles;
  }

  private static byte[] jar(String version) throws IOException {
    return Files.readAllBytes(Path.of(System.getProperty(JARS), version));
  }

  private void define(String kind, String yaml) throws Exception {
    assertNotNull(yaml, call("/api/v1/definitions?kind=" + kind, yaml));
  }

  private void fire(String agent, String module) throws Exception {
    assertNotNull(call("/api/v1/samples?agent=" + agent + "&module=" + module, "{\"value\": 99}"));
  }

  private void fireAndHang(String agent, String version) throws Exception {
    fire(agent, version);
    await("the send to begin", () -> !attempts(agent).isEmpty());
  }

  /** Checks which versions of the Command tried, and that all were given the same id. */
  private void assertDelivered(String agent, String... versions) throws Exception {
    awaitState(agent, "delivered");
    List<String[]> attempts = attempts(agent);
    assertEquals(List.of(versions), attempts.stream().map(words -> words[1]).toList());
    assertEquals(1, attempts.stream().map(words -> words[2]).distinct().count());
  }

  private List<String[]> attempts(String agent) throws IOException {
    return Files.readAllLines(home.resolve("pager.log")).stream()
        .map(line -> line.split(" "))
        .filter(words -> words[0].equals(agent))
        .toList();
  }

  private void awaitState(String agent, String state) throws Exception {
    await(
        agent + " to be " + state,
        () ->
            String.valueOf(call("/api/v1/deliveries?agent=" + agent, null))
                .matches("(?s).*\"state\": ?\"" + state + "\".*"));
  }

  /** Sends a GET, or a POST if there is a body. Returns null unless it succeeds. */
  private String call(String path, String body) throws InterruptedException {
    String port = System.getProperty("org.osgi.service.http.port");
    try {
      HttpRequest.Builder request =
          HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path))
              .header(
                  "Authorization",
                  "Bearer " + Files.readString(home.resolve("var/admin.token")).strip());
      if (body != null) {
        request.POST(BodyPublishers.ofString(body));
      }
      HttpResponse<String> answer = http.send(request.build(), BodyHandlers.ofString());
      return answer.statusCode() < 300 ? answer.body() : null;
    } catch (IOException notUp) {
      return null;
    }
  }

  /** The container has no Awaitility. */
  private static void await(String what, Callable<Boolean> condition) throws Exception {
    long deadline = System.nanoTime() + SECONDS.toNanos(LIMIT_SECONDS);
    while (!condition.call()) {
      assertTrue("waited in vain for " + what, System.nanoTime() - deadline < 0);
      MILLISECONDS.sleep(50);
    }
  }
}
