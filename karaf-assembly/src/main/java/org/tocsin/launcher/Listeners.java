package org.tocsin.launcher;

import java.io.IOException;
import java.io.InputStream;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;

/** The two listeners that every server has. */
record Listeners(Listener http, Listener ssh) {
  private static final List<String> KEYS =
      List.of(
          "http_host",
          "http_port",
          "ssh_host",
          "ssh_port",
          "https_host",
          "https_port",
          "https_cert_file",
          "https_key_file");

  /** Reads the file, which need not exist, and the environment's overrides. */
  static Listeners read(Path file, Map<String, String> env) throws IOException, StartException {
    Properties settings = new Properties();
    if (Files.exists(file)) {
      try (InputStream in = Files.newInputStream(file)) {
        settings.load(in);
      }
    }
    for (String key : settings.stringPropertyNames()) {
      // Karaf's config:* commands leave a key of their own in the file.
      if (!KEYS.contains(key) && !key.startsWith("felix.")) {
        throw new StartException(
            "%s: unknown key %s; the keys are %s".formatted(file, key, String.join(", ", KEYS)));
      }
    }
    return new Listeners(
        Listener.read("HTTP", 8181, file, settings, env),
        Listener.read("SSH", 8101, file, settings, env));
  }

  /** Jetty and sshd only log a port that they cannot bind, which would leave the server deaf. */
  void requireFree() throws IOException, StartException {
    ServerSocket held = http.bind();
    try (held) {
      ssh.bind().close();
    }
  }

  String describe() {
    return http.describe() + ", " + ssh.describe();
  }
}
