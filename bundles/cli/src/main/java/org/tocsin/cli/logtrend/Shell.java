package org.tocsin.cli.logtrend;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.tocsin.core.text.Glob;
import org.tocsin.core.view.Paging;

/** The local server's shell commands, as far as the tools need them. */
final class Shell {
  private final Runner runner;

  Shell(Runner runner) {
    this.runner = runner;
  }

  /** Returns the agents that have LogTrend numbers, in the order of those. */
  List<Agent> agents() throws ToolException, IOException {
    return items("agents", Glob.ALL).stream()
        .filter(agent -> agent.hasNonNull("logtrend"))
        .map(
            agent ->
                new Agent(
                    agent.at("/logtrend/source").asInt(),
                    agent.at("/logtrend/agent").asInt(),
                    agent.path("name").asText()))
        .sorted(Comparator.comparingInt(Agent::source).thenComparingInt(Agent::number))
        .toList();
  }

  List<String> variables(Agent agent) throws ToolException, IOException {
    return items("modules", Glob.exactly(agent.name())).stream()
        .map(module -> module.path("variable").asText())
        .sorted()
        .toList();
  }

  /** Runs a command, and returns its output. */
  String run(String... words) throws ToolException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int exitCode = runner.run(List.of(words), printing(out), printing(err));
    if (exitCode != 0) {
      throw new ToolException(
          exitCode, err.toString(StandardCharsets.UTF_8).strip().replaceFirst("^tocsin: ", ""));
    }
    return out.toString(StandardCharsets.UTF_8);
  }

  private List<JsonNode> items(String listing, Glob agent) throws ToolException, IOException {
    List<JsonNode> items = new ArrayList<>();
    JsonNode page;
    do {
      page =
          new ObjectMapper()
              .readTree(
                  run(
                      listing,
                      "--json",
                      "--limit=" + Paging.MAX_LIMIT,
                      "--offset=" + items.size(),
                      "--",
                      agent.toString()))
              .path("items");
      page.forEach(items::add);
    } while (page.size() == Paging.MAX_LIMIT);
    return items;
  }

  private static PrintStream printing(ByteArrayOutputStream bytes) {
    return new PrintStream(bytes, true, StandardCharsets.UTF_8);
  }

  /** Runs {@code tocsin:NAME ARGS}, and returns its exit code. */
  interface Runner {
    int run(List<String> words, PrintStream out, PrintStream err);
  }

  record Agent(int source, int number, String name) {}
}
