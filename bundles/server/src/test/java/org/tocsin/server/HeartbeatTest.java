package org.tocsin.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.tocsin.api.intake.UnavailableException;
import org.tocsin.store.StoreException;

class HeartbeatTest extends WatchFixture {
  private final List<String> beats = new CopyOnWriteArrayList<>();
  private volatile int status = 200;
  private HttpServer peer;
  private String url;

  @BeforeEach
  void listen() throws IOException {
    peer = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    peer.createContext(
        "/",
        exchange -> {
          beats.add(
              exchange.getRequestURI() + " " + exchange.getRequestHeaders().get("Authorization"));
          exchange.sendResponseHeaders(status, -1);
          exchange.close();
        });
    peer.start();
    url = "http://ann:hunter2@127.0.0.1:" + peer.getAddress().getPort() + "/hunter2";
  }

  @AfterEach
  void stopListening() {
    peer.stop(0);
  }

  @Test
  void itBeatsAtItsIntervalAndOnlyWhileTheServerCommits() throws IOException {
    Path secret = Files.writeString(base.resolve("url"), url + "\n");
    watch.setHeartbeat("file:" + secret, "1m");
    pass(5);
    awaitDelivered(1);
    pass(55);
    assertThat(beats).containsExactly("/hunter2 [Basic YW5uOmh1bnRlcjI=]");
    pass(5);
    awaitDelivered(2);

    loseTheStore();
    pass(600);
    regainTheStore();
    assertThat(beats).hasSize(2);
    pass(10);
    awaitDelivered(3);
  }

  @Test
  void itIsSilentWhileOnlyItsOwnProbesGetThrough() {
    watch.setHeartbeat(url, "5s");
    faults.beforeNextCommit(
        () -> {
          throw new StoreException("the disk is full");
        });
    assertThatThrownBy(() -> cpu(1)).isInstanceOf(UnavailableException.class);
    awaitReady();
    pass(5);
    watch.setHeartbeat(url + "/later", "5s");
    pass(5);
    awaitDelivered(1);
    assertThat(beats).singleElement().asString().contains("/later");
  }

  @Test
  void aBeatThatFailsIsAFaultAndIsRepeatedSoon() {
    status = 404;
    watch.setHeartbeat(url, "30d");
    passUntil(() -> !watch.faults().isEmpty());
    assertThat(watch.faults()).containsExactly("the heartbeat failed: the answer was HTTP 404");
    status = 204;
    passUntil(() -> watch.faults().isEmpty());
  }

  @Test
  void aWrongSettingIsAFaultAtOnceAndDoesNotShowTheUrl() {
    for (String wrong : List.of("hunter2", url + " x", url.replace("http", "ftp"), "http:///x")) {
      watch.setHeartbeat(wrong, "1m");
      assertThat(watch.faults())
          .singleElement()
          .asString()
          .startsWith("etc/org.tocsin.heartbeat.cfg: url: it is not a URL")
          .doesNotContain("hunter2");
    }
    watch.setHeartbeat(url, "often");
    pass(5);
    awaitDelivered(1);
    assertThat(watch.faults()).singleElement().asString().contains("interval: 'often'");
    watch.setHeartbeat("", "1m");
    assertThat(watch.faults()).isEmpty();
  }

  private void awaitDelivered(int count) {
    eventually(
        () ->
            assertThat(watch.metrics().lines())
                .contains("tocsin_heartbeats_total{outcome=\"delivered\"} " + count));
  }
}
