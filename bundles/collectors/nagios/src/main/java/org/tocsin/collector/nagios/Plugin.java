package org.tocsin.collector.nagios;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;
import org.tocsin.command.support.Failures;
import org.tocsin.command.support.process.Execution;
import org.tocsin.command.support.process.Program;

/** A plugin's command line, which an operator wrote for the shell. */
record Plugin(String line, Duration limit) {
  private static final int MAX_READ_BYTES = 65_536;
  private static final int MAX_PRINTED_BYTES = 1 << 20;
  private static final Duration GLANCE = Duration.ofMillis(20);

  /** Keeps standard output apart from standard error, which is no part of a plugin's answer. */
  private static final String WRAPPER = "exec /bin/sh -c \"$1\" >\"$2\"";

  /** How a run ended. */
  record Result(State state, String output) {}

  /** Runs it. At the limit, or on an interrupt, kills it and all that it started. */
  Result run() throws InterruptedException {
    try {
      Path output = Files.createTempFile("tocsin-plugin", null);
      try {
        return run(output);
      } finally {
        Files.deleteIfExists(output);
      }
    } catch (IOException e) {
      return new Result(State.UNKNOWN, "cannot run the plugin: " + Failures.describe(e));
    }
  }

  private Result run(Path output) throws IOException, InterruptedException {
    Execution execution =
        new Program(List.of("/bin/sh", "-c", WRAPPER, "sh", line, output.toString()))
            .variable("LC_NUMERIC", "C")
            .start();
    long deadline = System.nanoTime() + limit.toNanos();
    OptionalInt exit = execution.await(GLANCE);
    while (exit.isEmpty()) {
      if (System.nanoTime() - deadline >= 0) {
        execution.kill();
        return new Result(State.CRITICAL, "killed after " + limit.toSeconds() + " s");
      }
      if (output.toFile().length() > MAX_PRINTED_BYTES) {
        execution.kill();
        return new Result(State.UNKNOWN, "killed for printing more than 1 MiB");
      }
      exit = execution.await(GLANCE);
    }
    String printed = read(output);
    return new Result(
        State.ofExit(exit.getAsInt()),
        printed.isBlank()
            ? execution.withOutput("exit " + exit.getAsInt()).replace('|', ' ')
            : printed);
  }

  private static String read(Path output) throws IOException {
    try (InputStream in = Files.newInputStream(output)) {
      String text = new String(in.readNBytes(MAX_READ_BYTES), UTF_8);
      // Half a number would pass for a whole one.
      return in.read() < 0 ? text : text.substring(0, Math.max(text.lastIndexOf(' '), 0));
    }
  }
}
