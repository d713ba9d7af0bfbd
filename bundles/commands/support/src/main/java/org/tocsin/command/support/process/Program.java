package org.tocsin.command.support.process;

import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.tocsin.api.command.Outcome;
import org.tocsin.command.support.Failures;

/** A command line, and the surroundings in which it is to run. */
public final class Program {
  /** The shell's "found but not executable" and "not found", and sysexits' "wrong usage". */
  private static final Set<Integer> LASTING_FAILURES = Set.of(126, 127, 64);

  private static final List<String> SERVER_SECRETS = List.of("TOCSIN_TOKEN", "TOCSIN_DB_URL");

  /** Gives each program a session, by which even its orphans can be found. */
  private static final Optional<Path> SETSID = locate("setsid");

  private final ProcessBuilder builder;
  private byte[] input = new byte[0];

  /** Prepares a program that inherits the server's environment, less the server's secrets. */
  public Program(List<String> commandLine) {
    Stream<String> launcher = SETSID.map(Path::toString).stream();
    builder = new ProcessBuilder(Stream.concat(launcher, commandLine.stream()).toList());
    builder.redirectErrorStream(true);
    SERVER_SECRETS.forEach(builder.environment()::remove);
  }

  /** Finds an executable file by its path or, if the name has no slash, on the PATH. */
  static Optional<Path> locate(String name) {
    String path = requireNonNullElse(System.getenv("PATH"), "/usr/bin:/bin");
    Stream<File> candidates =
        name.contains("/")
            ? Stream.of(new File(name))
            : Arrays.stream(path.split(":", -1))
                .filter(folder -> !folder.isEmpty())
                .map(folder -> new File(folder, name));
    return candidates
        .filter(file -> file.isFile() && file.canExecute())
        .map(file -> file.toPath().toAbsolutePath())
        .findFirst();
  }

  /** Adds a variable to the environment. */
  public Program variable(String name, String value) {
    builder.environment().put(name, value);
    return this;
  }

  /** Sets the working directory. */
  public Program directory(Path folder) {
    builder.directory(folder.toFile());
    return this;
  }

  /** Sets what the program reads on standard input, which is otherwise empty. */
  public Program input(byte[] bytes) {
    input = bytes.clone();
    return this;
  }

  /** Starts the program, which the caller must await, kill or mean to leave running. */
  public Execution start() throws IOException {
    return Execution.of(builder.start(), input);
  }

  /**
   * Runs the program to its end and judges it by its exit status. At the limit, or on an interrupt,
   * kills it and all that it started.
   */
  public Outcome run(Duration limit) throws InterruptedException {
    try {
      Execution execution = start();
      OptionalInt status = execution.await(limit);
      if (status.isPresent()) {
        return judge(status.getAsInt(), execution);
      }
      execution.kill();
      return Outcome.unknown(execution.withOutput("killed after " + limit.toMillis() + " ms"));
    } catch (IOException e) {
      return Outcome.retryLater(Failures.describe(e));
    }
  }

  /** Returns what an exit status means for a delivery. */
  public static Outcome judge(int status, Execution execution) {
    String detail = execution.withOutput("exit " + status);
    if (status == 0) {
      return Outcome.delivered(detail);
    }
    return LASTING_FAILURES.contains(status)
        ? Outcome.rejected(detail)
        : Outcome.retryLater(detail);
  }
}
