package org.tocsin.server.watch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.Objects;

/** The heartbeat's {@code url} setting. It is a secret, so no message here quotes it. */
final class HeartbeatTarget {
  static final Duration TIME_LIMIT = Duration.ofSeconds(10);

  private static final String FILE = "file:";
  private static final String ENVIRONMENT = "env:";
  private static final int MAX_PORT = 65_535;

  private final String setting;

  HeartbeatTarget(String setting) {
    this.setting = setting;
  }

  /** Makes the request, reading {@code file:PATH} or {@code env:NAME} anew. */
  HttpRequest request() throws Mistake {
    try {
      URI url = new URI(resolve().strip());
      if (url.getPort() > MAX_PORT) {
        throw new Mistake("url: its port is above " + MAX_PORT);
      }
      HttpRequest.Builder request =
          HttpRequest.newBuilder(url).timeout(TIME_LIMIT).header("User-Agent", "Tocsin");
      if (url.getUserInfo() != null) {
        byte[] credentials = url.getUserInfo().getBytes(UTF_8);
        request.header("Authorization", "Basic " + Base64.getEncoder().encodeToString(credentials));
      }
      return request.build();
    } catch (URISyntaxException | IllegalArgumentException e) {
      throw new Mistake("url: it is not a URL of the form https://HOST/PATH or http://HOST/PATH");
    }
  }

  private String resolve() throws Mistake {
    if (setting.startsWith(ENVIRONMENT)) {
      String name = setting.substring(ENVIRONMENT.length());
      String value = Objects.toString(System.getenv(name), "");
      if (value.isEmpty()) {
        throw new Mistake("url: the environment variable " + name + " is not set");
      }
      return value;
    }
    if (!setting.startsWith(FILE)) {
      return setting;
    }
    String path = setting.substring(FILE.length());
    try {
      return Files.readString(Path.of(path));
    } catch (IOException | InvalidPathException e) {
      throw new Mistake("url: cannot read " + path + ": " + e.getClass().getSimpleName());
    }
  }

  /** The setting gives no URL that can be requested. */
  static final class Mistake extends Exception {
    private static final long serialVersionUID = 1L;

    Mistake(String message) {
      super(message);
    }
  }
}
