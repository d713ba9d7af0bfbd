package org.tocsin.cli.agent;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;
import org.tocsin.api.collector.Collector;
import org.tocsin.cli.support.HelpOption;
import org.tocsin.cli.support.Home;
import org.tocsin.collector.runtime.run.Agent;
import org.tocsin.config.logtrend.agent.AgentConfiguration;
import org.tocsin.config.logtrend.agent.AgentFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code tocsin agent}. */
@Command(name = "agent", description = "Run Collectors from deploy/ for a server elsewhere.")
public final class AgentCommand implements Callable<Integer> {
  private static final Map<String, String> LOG_FORMAT =
      Map.of(
          "showDateTime", "true",
          "dateTimeFormat", "yyyy-MM-dd'T'HH:mm:ssXXX",
          "showThreadName", "false",
          "showLogName", "false");

  @Spec private @Nullable CommandSpec spec;

  @Mixin HelpOption help = new HelpOption();

  @Option(
      names = {"-d", "--describe"},
      description = "Collect once, write and print the description, send nothing, and end.")
  boolean describe;

  @Parameters(paramLabel = "CONFIG", arity = "1..*", description = "A <Configuration> file.")
  List<Path> files = List.of();

  @Override
  public Integer call() throws InterruptedException {
    LOG_FORMAT.forEach(
        (key, value) -> System.getProperties().putIfAbsent("org.slf4j.simpleLogger." + key, value));
    PrintWriter err = requireNonNull(spec).commandLine().getErr();
    Path home = Home.path();
    Path folder = home.resolve("var/agents");
    List<RemoteAgent> agents = new ArrayList<>();
    try {
      CollectorJars jars =
          new CollectorJars(home.resolve("deploy"), home.resolve("data/agents"), err::println);
      for (Path file : files) {
        AgentConfiguration configuration = read(file, err);
        Collector collector = jars.create(configuration.collector());
        if (describe) {
          describe(RemoteAgent.agent(configuration, collector, folder));
        } else {
          agents.add(new RemoteAgent(configuration, collector, folder));
        }
      }
    } catch (IOException e) {
      err.println(e instanceof FileSystemException ? e : e.getMessage());
      return 1;
    }
    if (!describe) {
      runUntilSignalled(agents);
    }
    return 0;
  }

  private static AgentConfiguration read(Path file, PrintWriter err) throws IOException {
    AgentConfiguration configuration = AgentFile.read(file);
    configuration.notices().forEach(err::println);
    if (configuration.hasActions() && !configuration.remote()) {
      err.println(
          file
              + ": the server runs the actions: add Remote=\"true\" to <Configuration>,"
              + " and copy the file to its etc/tocsin/");
    }
    return configuration;
  }

  private void describe(Agent agent) throws IOException, InterruptedException {
    try (agent) {
      Optional<IOException> failure = agent.collect().failure();
      if (failure.isPresent()) {
        throw failure.get();
      }
      requireNonNull(spec).commandLine().getOut().println(agent.description().strip());
    }
  }

  private static void runUntilSignalled(List<RemoteAgent> agents) throws InterruptedException {
    Runtime.getRuntime().addShutdownHook(new Thread(() -> agents.forEach(RemoteAgent::stop)));
    agents.forEach(RemoteAgent::start);
    new CountDownLatch(1).await();
  }
}
