package org.tocsin.benchmark;

import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import org.tocsin.peers.PostgresPeer;

/** Tocsin alone under a steady load. */
final class Scenarios {
  private static final int SOAK_PERIODS = 8;

  private Scenarios() {}

  static Trial sqlite(Bench bench) throws Exception {
    System.out.println("Tocsin on SQLite");
    try (Webhook webhook = new Webhook();
        TocsinServer server = new TocsinServer(bench.newFolder(), webhook)) {
      server.start();
      Trial trial = Trial.run(bench, Workload.STANDARD, server, webhook, true);
      printBacklog("jdbc:sqlite:" + server.installation().file("var/tocsin.db"));
      return trial;
    }
  }

  static void postgresql(Bench bench) throws Exception {
    System.out.println("Tocsin on PostgreSQL, whose processes are counted too");
    try (Webhook webhook = new Webhook();
        PostgresPeer database = PostgresPeer.startDurable();
        TocsinServer server = new TocsinServer(bench.newFolder(), webhook)) {
      String url = database.createDatabase();
      server.installation().environment("TOCSIN_DB_URL", url);
      server.start();
      Trial.run(bench, Workload.STANDARD, new WithDatabase(server, database), webhook, true);
      printBacklog(url);
    }
  }

  static void million(Bench bench) throws Exception {
    System.out.println("Tocsin on SQLite, with 1,000,000 series");
    Workload workload = Workload.MILLION;
    try (Webhook webhook = new Webhook();
        TocsinServer server = new TocsinServer(bench.newFolder(), webhook)) {
      server.start();
      long empty = server.liveHeapBytes();
      Trial.run(bench, workload, server, webhook, false);
      System.out.printf(
          "  %,d bytes of live heap a series, beyond %d MiB when empty%n",
          (server.liveHeapBytes() - empty) / workload.series(), empty >> 20);
    }
  }

  /** Keeps everything for two periods, so that folding and retention go on for most of the run. */
  static void soak(Bench bench) throws Exception {
    System.out.println("Tocsin on SQLite, folding and deleting");
    String retention = "_retention = " + 2 * bench.length().toSeconds() + "s";
    try (Webhook webhook = new Webhook();
        TocsinServer server = new TocsinServer(bench.newFolder(), webhook)) {
      server
          .installation()
          .settings(
              "org.tocsin.server",
              "history" + retention,
              "event" + retention,
              "delivered" + retention);
      server.start();
      try (Load load = new Load(Workload.STANDARD, server, webhook)) {
        for (int period = 1; period <= SOAK_PERIODS; period++) {
          Trial.measure(load, bench.length(), "period " + period);
          System.out.printf(
              "    database %,d MiB%n",
              Files.size(server.installation().file("var/tocsin.db")) >> 20);
        }
      }
    }
  }

  /** A rate counts as sustained only if folding keeps up with it. */
  private static void printBacklog(String url) throws SQLException {
    try (Connection connection = DriverManager.getConnection(url);
        Statement statement = connection.createStatement();
        ResultSet row = statement.executeQuery("SELECT sum(entries) FROM journal")) {
      row.next();
      System.out.printf("    %,d samples are yet to be folded%n", row.getLong(1));
    }
  }

  private record WithDatabase(TocsinServer server, PostgresPeer database) implements Contender {
    @Override
    public URL writeUrl() throws IOException {
      return server.writeUrl();
    }

    @Override
    public Usage usage() {
      return server.usage().plus(Usage.ofFamily(database.pid()));
    }

    @Override
    public void close() {
      server.close();
    }
  }
}
