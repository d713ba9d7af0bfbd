package org.tocsin.launcher;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;

/** Where the server listens for one protocol, "HTTP" or "SSH". */
record Listener(String protocol, InetAddress address, int port) {
  private static final int MAX_PORT = 65_535;

  /** Takes the port from the environment, else from the file's settings, else the default. */
  static Listener read(
      String protocol, int defaultPort, Path file, Properties settings, Map<String, String> env)
      throws StartException {
    String prefix = protocol.toLowerCase(Locale.ROOT);
    String override = env.getOrDefault(variable(protocol), "");
    String configured = settings.getProperty(prefix + "_port", String.valueOf(defaultPort));
    int port =
        override.isBlank()
            ? port(file + ": " + prefix + "_port", configured.strip())
            : port(variable(protocol), override.strip());
    String host = settings.getProperty(prefix + "_host", "127.0.0.1").strip();
    try {
      return new Listener(protocol, InetAddress.getByName(host), port);
    } catch (UnknownHostException e) {
      throw new StartException("%s: %s_host: unknown host %s".formatted(file, prefix, host), e);
    }
  }

  private static int port(String place, String text) throws StartException {
    int port = text.matches("[0-9]{1,5}") ? Integer.parseInt(text) : 0;
    if (port < 1 || port > MAX_PORT) {
      throw new StartException(
          "%s must be a port from 1 to %d, not \"%s\"".formatted(place, MAX_PORT, text));
    }
    return port;
  }

  private static String variable(String protocol) {
    return "TOCSIN_" + protocol + "_PORT";
  }

  ServerSocket bind() throws IOException, StartException {
    ServerSocket socket = new ServerSocket();
    try {
      socket.setReuseAddress(true);
      socket.bind(new InetSocketAddress(address, port));
      return socket;
    } catch (IOException e) {
      socket.close();
      throw new StartException(
          "%s: %s. Set %s, or edit etc/org.tocsin.listeners.cfg"
              .formatted(describe(), e.getMessage(), variable(protocol)),
          e);
    }
  }

  String describe() {
    return protocol + " on " + address.getHostAddress() + ":" + port;
  }
}
