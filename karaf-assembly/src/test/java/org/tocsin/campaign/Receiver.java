package org.tocsin.campaign;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;

/** Takes the webhooks, as well or as badly as it is told to, and enters them in the ledger. */
final class Receiver implements AutoCloseable {
  static final String SERVER_HEADER = "X-Server";
  static final String REVISION_HEADER = "X-Revision";

  /** Even a healthy receiver takes its time, so that faults find sends in flight. */
  private static final int MAX_LATENCY_MILLIS = 200;

  private static final ObjectMapper JSON = new ObjectMapper();

  /** What it does with a request. */
  enum Reaction {
    /** Takes it, and answers 204. */
    CONFIRM,
    /** Does not take it, and answers 503. */
    REFUSE,
    /** Takes it, and closes the connection. */
    DROP,
    /** Takes it, and stays silent until the server has given up and sent it again. */
    HANG
  }

  private final Ledger ledger;
  private final Random random;
  private final HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final Map<Reaction, Integer> reactions = new ConcurrentHashMap<>();
  private final Set<String> hanging = ConcurrentHashMap.newKeySet();
  private volatile Supplier<Reaction> mood = () -> Reaction.CONFIRM;
  private volatile int revision;
  private volatile Duration clockOffset = Duration.ZERO;

  Receiver(Ledger ledger, long seed) throws IOException {
    this.ledger = ledger;
    random = new Random(seed);
    server.createContext("/", this::handle);
    server.setExecutor(threads);
    server.start();
  }

  URI url() {
    return URI.create("http://127.0.0.1:" + server.getAddress().getPort());
  }

  /** Draws one of these reactions for each request, until it is told otherwise. */
  void react(Reaction... choices) {
    mood = () -> choices[random.nextInt(choices.length)];
  }

  /** Refuses every request for a while, and then confirms them again. */
  void refuseFor(Duration time) {
    Duration end = ledger.now().plus(time);
    mood = () -> ledger.now().compareTo(end) < 0 ? Reaction.REFUSE : Reaction.CONFIRM;
  }

  int count(Reaction reaction) {
    return reactions.getOrDefault(reaction, 0);
  }

  boolean isHanging() {
    return !hanging.isEmpty();
  }

  /** Returns the revision of the definitions by which the latest request was made. */
  int revision() {
    return revision;
  }

  /** Returns how far the time in the latest request was ahead of the true time. */
  Duration clockOffset() {
    return clockOffset;
  }

  private void handle(HttpExchange exchange) throws IOException {
    Duration began = ledger.now();
    try (exchange) {
      JsonNode body = JSON.readTree(exchange.getRequestBody().readAllBytes());
      String id = body.required("id").asText();
      String sender = exchange.getRequestHeaders().getFirst(SERVER_HEADER);
      revision = Integer.parseInt(exchange.getRequestHeaders().getFirst(REVISION_HEADER));
      clockOffset = Duration.between(Instant.now(), Instant.parse(body.required("time").asText()));

      Reaction reaction = mood.get();
      linger(id, reaction);
      if (reaction == Reaction.REFUSE) {
        exchange.sendResponseHeaders(503, -1);
        return;
      }
      boolean confirmed = reaction == Reaction.CONFIRM;
      ledger.arrived(new Arrival(id, message(body), sender, began, ledger.now(), confirmed));
      if (confirmed) {
        exchange.sendResponseHeaders(204, -1);
      }
    } catch (InterruptedException closing) {
      Thread.currentThread().interrupt();
    }
  }

  private void linger(String id, Reaction reaction) throws InterruptedException {
    if (reaction == Reaction.HANG) {
      hanging.add(id);
      reactions.merge(reaction, 1, Integer::sum);
      Waits.until("a hanging send is repeated", () -> !hanging.contains(id));
    } else {
      hanging.remove(id);
      reactions.merge(reaction, 1, Integer::sum);
      Waits.between(random, 0, MAX_LATENCY_MILLIS);
    }
  }

  private static Message message(JsonNode body) {
    Series series = new Series(body.path("agent").asText(), body.path("module").asText());
    return new Message(
        new Sample(series, body.path("value").asLong(-1)),
        body.path("template").asText(),
        body.path("action").asText(),
        Message.Kind.valueOf(body.required("kind").asText().toUpperCase(Locale.ROOT)));
  }

  /** Lets the requests in progress reach the ledger, and stops. */
  @Override
  public void close() {
    hanging.clear();
    server.stop(0);
    threads.shutdown();
    Waits.until("the receiver has stopped", threads::isTerminated);
  }
}
