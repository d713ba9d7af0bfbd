package org.tocsin.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Takes the calls of Tocsin or Alertmanager, and matches them with the samples that owe them. */
final class Webhook implements AutoCloseable {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final int BACKLOG = 4_096;

  private final HttpServer server;
  private final Map<Call, Debt> owed = new ConcurrentHashMap<>();

  Webhook() throws IOException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), BACKLOG);
    server.createContext("/", this::take);
    server.start();
  }

  String url() {
    return "http://127.0.0.1:" + server.getAddress().getPort() + "/";
  }

  /** Notes that a sample, due at a time of {@link System#nanoTime}, starts or ends a breach. */
  void expect(int series, boolean firing, long due, Period period) {
    period.callsOwed.increment();
    owed.put(new Call(series, firing), new Debt(due, period));
  }

  private void take(HttpExchange exchange) throws IOException {
    try (exchange) {
      JsonNode body = JSON.readTree(exchange.getRequestBody().readAllBytes());
      for (JsonNode alert : body.path("alerts")) {
        JsonNode labels = alert.get("labels");
        settle(labels.get("host"), labels.get("alertname"), is(alert.get("status"), "firing"));
      }
      if (body.has("agent")) {
        settle(body.get("agent"), body.get("module"), is(body.get("kind"), "fired"));
      }
      exchange.sendResponseHeaders(HttpURLConnection.HTTP_NO_CONTENT, -1);
    }
  }

  private void settle(JsonNode host, JsonNode metric, boolean firing) {
    Debt debt = owed.remove(new Call(Workload.series(host.asText(), metric.asText()), firing));
    if (debt != null) {
      debt.period().callsMade.increment();
      if (firing) {
        debt.period().firings.add(System.nanoTime() - debt.due());
      }
    }
  }

  private static boolean is(JsonNode node, String text) {
    return node.asText().equals(text);
  }

  @Override
  public void close() {
    server.stop(0);
  }

  private record Call(int series, boolean firing) {}

  private record Debt(long due, Period period) {}
}
