package org.tocsin.campaign;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.random.RandomGenerator;

/**
 * Changes to {@code deploy/} and to the definitions. They enter no cut in the ledger, so they may
 * cause no duplicate at all.
 */
final class DeploymentFaults {
  private static final String JAR = "deploy/org.tocsin.command.webhook.jar";

  private DeploymentFaults() {}

  /** Replaces the Command that sends everything: in one step, or by removing it first. */
  static void swapBundle(Site site, RandomGenerator random) throws Exception {
    Node node = site.load.active();
    String version = version(random);
    Path next = rebuilt(node, version);
    if (random.nextBoolean()) {
      Files.delete(node.installation().file(JAR));
      awaitMissing(node);
      Waits.between(random, 0, 1_000);
    }
    Files.move(next, node.installation().file(JAR), StandardCopyOption.ATOMIC_MOVE);
    awaitVersion(node, version);
  }

  static void copyHalfAJar(Site site, RandomGenerator random) throws Exception {
    Node node = site.load.active();
    String version = version(random);
    byte[] whole = Files.readAllBytes(rebuilt(node, version));
    int written = (int) (whole.length * random.nextDouble(0.1, 0.9));
    Path jar = node.installation().file(JAR);
    Files.write(jar, Arrays.copyOf(whole, written));
    awaitMissing(node);
    Waits.between(random, 0, 1_500);
    Files.write(jar, Arrays.copyOfRange(whole, written, whole.length), StandardOpenOption.APPEND);
    awaitVersion(node, version);
  }

  /** Changes both actions, which their queued messages have to follow. */
  static void reload(Site site, RandomGenerator random) throws Exception {
    Waits.between(random, 0, 500);
    site.define(site.nextDefinitions());
    Waits.until(
        "a message follows the new definitions", () -> site.receiver.revision() == site.revision());
  }

  /** Alerting has to go on by the last good set, while the file is cut short or misspelt. */
  static void reloadBroken(Site site, RandomGenerator random) throws Exception {
    String good = site.nextDefinitions();
    site.define(
        random.nextBoolean()
            ? good.substring(0, good.lastIndexOf('}'))
            : good.replace("template: lasting", "template: lsating"));
    Waits.until("the definitions are refused", () -> hasDefinitionErrors(site));
    site.settle();
    reload(site, random);
    Waits.until("the definitions are in force", () -> !hasDefinitionErrors(site));
  }

  private static boolean hasDefinitionErrors(Site site) throws Exception {
    return !site.load.active().read("status").required("definition_errors").isEmpty();
  }

  private static String version(RandomGenerator random) {
    return "1.0." + random.nextInt(1_000_000_000);
  }

  /** Returns a copy of the deployed jar, outside {@code deploy/}, with another version. */
  private static Path rebuilt(Node node, String version) throws IOException {
    Path copy = node.installation().file("next.jar");
    Files.copy(node.installation().file(JAR), copy, StandardCopyOption.REPLACE_EXISTING);
    try (FileSystem jar = FileSystems.newFileSystem(copy)) {
      Path entry = jar.getPath(JarFile.MANIFEST_NAME);
      Manifest manifest;
      try (InputStream in = Files.newInputStream(entry)) {
        manifest = new Manifest(in);
      }
      manifest.getMainAttributes().putValue("Bundle-Version", version);
      try (OutputStream out = Files.newOutputStream(entry)) {
        manifest.write(out);
      }
    }
    return copy;
  }

  private static void awaitMissing(Node node) {
    Waits.until("the Command is gone", () -> provider(node).isEmpty());
  }

  private static void awaitVersion(Node node, String version) {
    Waits.until("the new Command runs", () -> provider(node).contains(version));
  }

  /** Returns the name and version of this server's own bundle of the Command, or an empty text. */
  private static String provider(Node node) throws Exception {
    for (JsonNode command : node.read("commands").required("items")) {
      if (command.required("name").asText().equals("webhook")) {
        String provider = command.required("provider").asText("");
        // A standby stands in while the jar is gone, and is listed as "BUNDLE VERSION on NAME".
        return provider.contains(" on ") ? "" : provider;
      }
    }
    return "";
  }
}
