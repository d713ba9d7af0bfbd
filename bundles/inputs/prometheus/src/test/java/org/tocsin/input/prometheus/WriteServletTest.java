package org.tocsin.input.prometheus;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.awaitility.Awaitility.await;
import static org.tocsin.input.prometheus.Protobuf.field;
import static org.tocsin.input.prometheus.Protobuf.label;
import static org.tocsin.input.prometheus.Protobuf.sample;
import static org.tocsin.input.prometheus.Protobuf.series;
import static org.tocsin.input.prometheus.Protobuf.snappy;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jetty.ee11.servlet.ServletContextHandler;
import org.eclipse.jetty.ee11.servlet.ServletHolder;
import org.eclipse.jetty.server.Server;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tocsin.access.Intakes;
import org.tocsin.access.Role;
import org.tocsin.access.User;
import org.tocsin.api.Value;
import org.tocsin.api.intake.Input;
import org.tocsin.api.intake.Intake;
import org.tocsin.api.intake.Sample;
import org.tocsin.core.input.PacketIntake;
import org.tocsin.peers.Prometheus;
import org.tocsin.peers.RecordingIntake;

class WriteServletTest {
  private static final Duration LIMIT = Duration.ofSeconds(60);
  private static final byte[] GOOD = snappy(series(label("__name__", "up"), sample(1, 1)));
  private static final HttpClient CLIENT =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  private final RecordingIntake intake = new RecordingIntake();
  private final WriteServlet servlet = new WriteServlet();
  private final Server jetty = new Server(new InetSocketAddress("127.0.0.1", 0));

  @BeforeEach
  void start() throws Exception {
    servlet.intakes =
        new Intakes() {
          @Override
          public Intake of(User user) {
            user.require(Role.SENDER);
            return intake;
          }

          @Override
          public PacketIntake ofPackets(User user) {
            throw new UnsupportedOperationException();
          }
        };
    Map<String, Role> roles = Map.of("s3cret", Role.SENDER, "look", Role.VIEWER);
    servlet.tokens =
        token -> Optional.ofNullable(roles.get(token)).map(role -> new User("ann", role, Set.of()));
    ServletContextHandler context = new ServletContextHandler();
    context.addServlet(new ServletHolder(servlet), WriteServlet.PATH);
    jetty.setHandler(context);
    jetty.start();
  }

  @AfterEach
  void stop() throws Exception {
    jetty.stop();
  }

  @Test
  void takesSamplesMetadataAndNothingAtAll() throws Exception {
    String named = "application/x-protobuf;proto=prometheus.WriteRequest";
    assertThat(status(post(GOOD).header("Content-Type", named))).isEqualTo(204);
    assertThat(status(post(snappy(field(3, label("a", "b")))))).isEqualTo(204);
    assertThat(status(post(snappy()))).isEqualTo(204);
    assertThat(intake.all(Sample.class)).hasSize(1);
  }

  @Test
  void refusesForGoodWhatARetryCannotMend() throws Exception {
    String second = "application/x-protobuf;proto=io.prometheus.write.v2.Request";
    assertThat(status(post(GOOD).setHeader("Authorization", "Bearer wrong"))).isEqualTo(401);
    assertThat(status(post(GOOD).setHeader("Authorization", "Bearer look"))).isEqualTo(403);
    assertThat(status(post(GOOD).GET())).isEqualTo(405);
    assertThat(status(post(GOOD).header("Content-Type", second))).isEqualTo(415);
    assertThat(status(post(GOOD).setHeader("Content-Encoding", "zstd"))).isEqualTo(415);
    assertThat(status(post("not snappy".getBytes(UTF_8)))).isEqualTo(400);
    assertThat(status(post(new byte[0]))).isEqualTo(400);
    assertThat(status(post(new byte[WriteServlet.MAX_BODY + 1]))).isEqualTo(413);
    assertThat(status(post(Protobuf.varint(Writes.MAX_UNPACKED + 1)))).isEqualTo(413);
    assertThat(intake.all(Sample.class)).isEmpty();
    assertThat(RecordingIntake.count(servlet, "too_large")).isEqualTo(2);
  }

  @Test
  void asksForARetryWhileTheServerCannotStore() throws Exception {
    intake.available(false);
    assertThat(status(post(GOOD))).isEqualTo(503);
    servlet.intakes = null;
    assertThat(status(post(GOOD))).isEqualTo(503);
    assertThat(servlet.report().state()).isEqualTo(Input.State.DOWN);
  }

  @Test
  @Tag("peers")
  void prometheusRetriesThroughAnOutageAndMarksAnEndedSeries(@TempDir Path folder)
      throws IOException {
    intake.available(false);
    try (Prometheus prometheus = new Prometheus(folder, jetty.getURI().getPort(), "s3cret")) {
      prometheus.expose("disk{mount=\"/\"} 95\nratio NaN\n");
      await().atMost(LIMIT).until(() -> intake.refusals() > 1);
      Instant outageEnded = Instant.now();
      intake.available(true);
      prometheus.expose("");

      await().atMost(LIMIT).until(() -> RecordingIntake.count(servlet, "stale_markers") >= 2);

      assertThat(intake.all(Sample.class))
          .filteredOn(sample -> sample.time().isBefore(outageEnded))
          .extracting(Sample::agent, Sample::module, Sample::value)
          .contains(tuple(prometheus.instance(), "disk{job=\"node\",mount=\"/\"}", Value.of(95)));
      assertThat(RecordingIntake.count(servlet, "not_finite")).isPositive();
      assertThat(RecordingIntake.count(servlet, "malformed")).isZero();
    }
  }

  private HttpRequest.Builder post(byte[] body) {
    return HttpRequest.newBuilder(jetty.getURI().resolve(WriteServlet.PATH))
        .header("Authorization", "Bearer s3cret")
        .header("Content-Encoding", "snappy")
        .POST(HttpRequest.BodyPublishers.ofByteArray(body));
  }

  private static int status(HttpRequest.Builder request) throws Exception {
    return CLIENT.send(request.build(), HttpResponse.BodyHandlers.discarding()).statusCode();
  }
}
