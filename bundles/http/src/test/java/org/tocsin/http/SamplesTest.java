package org.tocsin.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.Socket;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tocsin.api.Value;
import org.tocsin.api.intake.Sample;

class SamplesTest extends ServedApi {
  private static final String SERIES = "samples?agent=a&module=m";
  private static final int MAX_BYTES = 32 * 1024 * 1024;

  @Test
  void takesASeriesLabelledAsAFormInTheServersZone() throws Exception {
    HttpResponse<String> response =
        send("POST " + SERIES + " timestamp,value\n2026-03-04 10:02,1+1");
    assertThat(response.body())
        .isEqualTo(
            "{\"accepted\":1,\"late\":0,\"rejected\":0,\"rejections\":[],\"warnings\":[]}\n");
    assertThat(services.batches)
        .containsExactly(
            List.of(new Sample("a", "m", Value.of("1+1"), Instant.parse("2026-03-04T09:02:00Z"))));
  }

  @Test
  void listsBadRowsAndRejectedSamplesByTheirPlaceInTheBody() throws Exception {
    String body = "value,time\n,\n,5\nbad,\n\n1,0\n2\n" + "bad,\n".repeat(150) + "3\n".repeat(150);
    JsonNode report = OpenApi.JSON.readTree(send("POST " + SERIES + " " + body).body());
    assertThat(Stream.of("accepted", "late", "rejected").map(key -> report.get(key).asInt()))
        .containsExactly(1, 1, 303);
    assertThat(
            report
                .get("rejections")
                .valueStream()
                .map(
                    one ->
                        one.get("index")
                            + " "
                            + one.get("line")
                            + " "
                            + one.get("reason").asText()))
        .hasSize(100)
        .startsWith(
            "0 3 the value is missing",
            "1 4 not a number",
            "3 7 too few cells: 1, but the header has 2",
            "4 8 not a number")
        .endsWith("100 104 not a number");
  }

  @Test
  void storesNothingOfAMalformedBody() throws Exception {
    HttpResponse<String> response = send("POST " + SERIES + " [{\"value\":1},\n{\"value\":");
    assertError(response, 400, "line 2, column 10");
    assertThat(response.body()).contains("\"line\":2,\"column\":10");
    assertError(send("POST samples"), 400, "the body is empty");
    assertThat(services.batches).isEmpty();
  }

  @Test
  void asksForARetryWhileTheStoreIsDown() throws Exception {
    services.notReady = "the disk is full";
    HttpResponse<String> response = send("POST " + SERIES + " value\n1");
    assertError(response, 503, "the disk is full");
    assertThat(response.headers().firstValue("Retry-After")).hasValue("5");
  }

  @Test
  void unpacksEveryMemberOfGzipLabelledOrNot() throws Exception {
    ByteArrayOutputStream joined = new ByteArrayOutputStream();
    joined.write(gzip("value\n1\n"));
    joined.write(gzip("2\n"));
    send(request("POST", SERIES, joined.toByteArray()));
    send(request("POST", SERIES, joined.toByteArray()).header("Content-Encoding", "gzip"));
    assertThat(services.batches).map(List::size).containsExactly(2, 2);
  }

  @Test
  void refusesWhatItCannotUnpack() throws Exception {
    byte[] packed = gzip("value\n1\n");
    byte[] plain = "value\n1\n".getBytes(UTF_8);
    assertError(
        send(request("POST", SERIES, Arrays.copyOf(packed, packed.length - 3))), 400, "cut short");
    assertError(
        send(request("POST", SERIES, plain).header("Content-Encoding", "gzip")),
        400,
        "not valid gzip");
    assertError(send(request("POST", SERIES, plain).header("Content-Encoding", "br")), 415, "'br'");
    assertThat(services.batches).isEmpty();
  }

  @Test
  void refusesBodiesPastTheLimits() throws Exception {
    String padded = "[" + " ".repeat(MAX_BYTES) + "]";
    byte[] bytes = padded.getBytes(UTF_8);
    HttpRequest.BodyPublisher chunked =
        HttpRequest.BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(bytes));
    assertError(send(request("POST", SERIES, bytes)), 413, "the body is larger than 32 MiB");
    assertError(send(request("POST", SERIES, bytes).POST(chunked)), 413, "the body is larger");
    assertError(send(request("POST", SERIES, gzip(padded))), 413, "the unpacked body is larger");
    assertError(send("POST " + SERIES + " value\n" + "1\n".repeat(500_001)), 413, "500000 samples");
    assertThat(services.batches).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "Bearer wrong, 10, 401",
    "Basic " + TOKEN + ", 10, 401",
    "'', 10, 401",
    "bearer " + TOKEN + ", 99999999999, 413"
  })
  void answersBeforeTheBodyIsSent(String authorization, long length, int status) throws Exception {
    try (Socket socket = new Socket("127.0.0.1", jetty.getURI().getPort())) {
      String head =
          "POST /api/v1/samples HTTP/1.1\r\nHost: x\r\nAuthorization: "
              + authorization
              + "\r\nContent-Length: "
              + length
              + "\r\n\r\n";
      socket.getOutputStream().write(head.getBytes(UTF_8));
      assertThat(socket.getInputStream().readNBytes(12)).asString().isEqualTo("HTTP/1.1 " + status);
    }
  }

  @Test
  void aClientThatSendsEverythingBeforeReadingStillLearnsThatItsTokenIsWrong() throws Exception {
    try (Socket socket = new Socket("127.0.0.1", jetty.getURI().getPort())) {
      String head =
          "POST /api/v1/samples HTTP/1.1\r\nHost: x\r\nContent-Length: " + MAX_BYTES + "\r\n\r\n";
      socket.getOutputStream().write(head.getBytes(UTF_8));
      socket.getOutputStream().write(new byte[MAX_BYTES]);
      assertThat(socket.getInputStream().readNBytes(12)).asString().isEqualTo("HTTP/1.1 401");
    }
  }

  @Test
  void aLargeBodyHoldsUpOtherLargeOnesButNoSmallOne() throws Exception {
    String large = "value\n" + "1\n".repeat(10_000);
    CountDownLatch held = new CountDownLatch(1);
    CompletableFuture<Void> released = new CompletableFuture<>();
    services.beforeAccepting =
        samples -> {
          if (samples.size() > 1) {
            held.countDown();
            released.join();
          }
        };
    CompletableFuture<HttpResponse<String>> first =
        CLIENT.sendAsync(
            request("POST", SERIES, large.getBytes(UTF_8)).build(),
            HttpResponse.BodyHandlers.ofString());
    try {
      held.await();
      assertError(send("POST " + SERIES + " " + large), 503, "busy");
      assertThat(send("POST " + SERIES + " value\n1").statusCode()).isEqualTo(200);
    } finally {
      released.complete(null);
    }
    assertThat(first.get().statusCode()).isEqualTo(200);
    assertThat(send("POST " + SERIES + " " + large).statusCode()).isEqualTo(200);
  }

  private static byte[] gzip(String text) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(text.getBytes(UTF_8));
    }
    return packed.toByteArray();
  }
}
