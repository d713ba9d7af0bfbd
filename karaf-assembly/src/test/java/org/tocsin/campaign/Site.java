package org.tocsin.campaign;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.tocsin.peers.PostgresPeer;

/** What the faults strike: the servers, their store and its disk, the agents and the receiver. */
final class Site implements AutoCloseable {
  final Ledger ledger = new Ledger();
  final List<Node> nodes = new ArrayList<>();
  final Load load;
  final Receiver receiver;
  final SmallDisk disk;

  private final PostgresPeer postgres;
  private int revision;

  /** Installs the servers in a folder, with their database on the disk. */
  Site(Store store, Path folder, SmallDisk disk, long seed) throws IOException {
    this.disk = disk;
    receiver = new Receiver(ledger, seed);
    postgres = store == Store.POSTGRESQL ? PostgresPeer.startIn(disk.folder()) : null;
    String url =
        postgres != null
            ? postgres.createDatabase()
            : "jdbc:sqlite:" + disk.folder().resolve("tocsin.db");
    for (String name : postgres != null ? List.of("a", "b") : List.of("a")) {
      nodes.add(new Node(folder.resolve(name), url, receiver.url()));
    }
    load = new Load(nodes, ledger);
  }

  void start(SplittableRandom seeds) throws Exception {
    define(nextDefinitions());
    for (Node node : nodes) {
      node.installation().launch();
    }
    awaitServers();
    load.start(seeds);
    settle();
  }

  boolean hasPostgres() {
    return postgres != null;
  }

  PostgresPeer postgres() {
    return requireNonNull(postgres, "this site runs on SQLite");
  }

  /** Returns good definitions that differ from all earlier ones, and cause the same messages. */
  String nextDefinitions() {
    return Oracle.definitions(receiver.url(), ++revision);
  }

  int revision() {
    return revision;
  }

  void define(String yaml) throws IOException {
    for (Node node : nodes) {
      node.installation().definitions(yaml);
    }
  }

  /** Enters in the ledger that a server was cut off from its store, between then and now. */
  void cut(Node node, Duration since) {
    ledger.cut(new Cut(node.name(), since, ledger.now(), false));
  }

  /** Waits until every server runs, samples are accepted, and all they owe so far has arrived. */
  void settle() throws Exception {
    awaitServers();
    load.awaitAcceptance();
    awaitDeliveries();
  }

  private void awaitServers() throws IOException {
    for (Node node : nodes) {
      Waits.until(node.name() + " is live", () -> !node.isRunning() || node.isLive());
      if (!node.isRunning()) {
        throw new IllegalStateException(
            node.name() + " ended by itself:\n" + node.installation().console());
      }
    }
  }

  private void awaitDeliveries() {
    int owed = ledger.owed();
    Waits.until("all that is owed has arrived", () -> ledger.paid() >= owed);
  }

  /** Stops the load, and waits until the server has nothing left to send. */
  void drain() throws Exception {
    load.finish();
    awaitDeliveries();
    Waits.until(
        "no delivery is pending",
        () -> load.active().read("deliveries?state=pending").required("total").asInt() == 0);
  }

  /** Reads back all that is stored of the load's modules, however the clock has dated it. */
  List<Sample> history() throws IOException, InterruptedException {
    List<Sample> history = new ArrayList<>();
    for (Series series : Load.series()) {
      String route =
          "history?agent=%s&module=%s&from=2000-01-01T00:00:00Z&to=2200-01-01T00:00:00Z&limit=100000"
              .formatted(series.agent(), series.module());
      for (JsonNode point : load.active().read(route).required("items")) {
        history.add(new Sample(series, point.required("value").asLong()));
      }
    }
    return history;
  }

  @Override
  public void close() throws IOException {
    load.close();
    nodes.forEach(Node::close);
    receiver.close();
    disk.free();
    if (postgres != null) {
      postgres.close();
    }
  }
}
