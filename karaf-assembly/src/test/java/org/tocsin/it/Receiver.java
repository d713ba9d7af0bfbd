package org.tocsin.it;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** An HTTP server on loopback that keeps what is posted to it, or answers 503 while it is down. */
final class Receiver implements AutoCloseable {
  private final HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
  private final List<String> bodies = new CopyOnWriteArrayList<>();
  private volatile boolean up = true;

  Receiver() throws IOException {
    server.createContext(
        "/",
        exchange -> {
          try (exchange) {
            String body = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
            boolean taken = up && bodies.add(body);
            exchange.sendResponseHeaders(taken ? 204 : 503, -1);
          }
        });
    server.start();
  }

  String url() {
    return "http://127.0.0.1:" + server.getAddress().getPort() + "/";
  }

  void up(boolean isUp) {
    up = isUp;
  }

  /** Returns the bodies that it has taken, oldest first. */
  List<String> bodies() {
    return List.copyOf(bodies);
  }

  @Override
  public void close() {
    server.stop(0);
  }
}
