package org.example.push;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.tocsin.testkit.CommandContract;
import org.tocsin.testkit.Scenario;
import org.tocsin.testkit.TestMessage;

class PushCommandTest extends CommandContract {
  private HttpServer gateway;

  @BeforeEach
  void startGateway() throws IOException {
    gateway = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    gateway.createContext("/ops", exchange -> exchange.sendResponseHeaders(204, -1));
    gateway.createContext("/busy", exchange -> exchange.sendResponseHeaders(503, -1));
    gateway.createContext("/silent", exchange -> {});
    gateway.start();
  }

  @AfterEach
  void stopGateway() {
    gateway.stop(0);
  }

  @Override
  protected Scenario delivering() {
    return pushTo("/ops");
  }

  @Override
  protected Scenario unavailable() {
    return pushTo("/busy");
  }

  @Override
  protected Scenario refusing() {
    return pushTo("/nobody");
  }

  @Override
  protected Optional<Scenario> hanging() {
    return Optional.of(pushTo("/silent"));
  }

  private Scenario pushTo(String path) {
    String url = "http://127.0.0.1:" + gateway.getAddress().getPort() + path;
    return new Scenario(new PushCommand(), TestMessage.to(PushCommand.class).field("url", url));
  }
}
