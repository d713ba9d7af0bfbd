package org.tocsin.it;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.awaitility.Awaitility;
import org.awaitility.core.ConditionFactory;

/** The steps that the scenarios share, as a person would take them on a running server. */
record Operator(Installation tocsin) {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final Pattern CODE = Pattern.compile("(?i)reply: (ack \\w+)");

  /** Waits long enough for a busy machine. */
  static ConditionFactory eventually() {
    return Awaitility.await().atMost(Duration.ofSeconds(75));
  }

  /** Returns the reply that a message asks for. */
  static String acknowledgementOf(String message) {
    Matcher hint = CODE.matcher(message);
    assertThat(hint.find()).as(message).isTrue();
    return hint.group(1);
  }

  /** Parses one JSON object from each line. */
  static List<JsonNode> objects(List<String> lines) throws IOException {
    return JSON.readerFor(JsonNode.class).<JsonNode>readValues(String.join("\n", lines)).readAll();
  }

  /** Returns the names m0, m1 and so on. */
  static List<String> modules(int count) {
    return IntStream.range(0, count).mapToObj(index -> "m" + index).toList();
  }

  /** Posts one value for each module, as one batch that must be accepted. */
  void send(String agent, List<String> modules, int value) throws Exception {
    HttpResponse<String> answer = offer(agent, modules, value);
    assertThat(answer.statusCode()).as(answer.body()).isEqualTo(200);
    assertThat(JSON.readTree(answer.body()).path("accepted").asInt()).isEqualTo(modules.size());
  }

  HttpResponse<String> offer(String agent, List<String> modules, int value) throws Exception {
    String rows = modules.stream().map(module -> module + "," + value).collect(joining("\n"));
    return tocsin.post("/api/v1/samples?agent=" + agent, "text/csv", "module,value\n" + rows);
  }

  /** Counts the items of a listing, such as {@code deliveries?state=pending}. */
  int count(String listing) throws Exception {
    HttpResponse<String> answer = tocsin.get("/api/v1/" + listing);
    assertThat(answer.statusCode()).as(answer.body()).isEqualTo(200);
    JsonNode page = JSON.readTree(answer.body());
    return page.required("total").asInt();
  }

  /** Makes a Command's jar look new, and waits until its bundle has started again. */
  void update(String command) throws IOException {
    String jar = "org.tocsin.command." + command + ".jar";
    long before = starts(jar);
    Path file = tocsin.file("deploy/" + jar);
    Files.setLastModifiedTime(
        file, FileTime.from(Files.getLastModifiedTime(file).toInstant().plusSeconds(60)));
    eventually().until(() -> starts(jar) > before);
  }

  /** Counts how often a jar in deploy/ has been started. */
  long starts(String jar) throws IOException {
    return tocsin
        .log()
        .lines()
        .filter(line -> line.contains("Started bundle") && line.endsWith(jar))
        .count();
  }
}
