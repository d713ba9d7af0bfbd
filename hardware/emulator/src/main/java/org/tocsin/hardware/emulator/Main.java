package org.tocsin.hardware.emulator;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Stream;

/** Runs the emulator as a program. */
public final class Main {
  private static final String USAGE =
      """
      Usage: modem-emulator LINK [COMMAND]...
      Emulates a GSM modem at the path LINK, and prints each SMS that is sent through it.
      Runs each COMMAND, such as 'pin 1234', then takes more from standard input.
      """;

  private Main() {}

  /** Runs until {@code quit} or a signal. The end of standard input does not stop it. */
  public static void main(String[] arguments) throws InterruptedException {
    PrintStream out = new PrintStream(System.out, true, UTF_8);
    if (arguments.length == 0 || arguments[0].startsWith("-")) {
      boolean asked = arguments.length > 0 && arguments[0].matches("-h|--help");
      (asked ? out : System.err).print(USAGE + Console.help());
      System.exit(asked ? 0 : 2);
    }
    Console console = new Console(new ModemEmulator(), Path.of(arguments[0]).toAbsolutePath(), out);
    Runtime.getRuntime().addShutdownHook(new Thread(() -> attempt(console, "unplug")));
    boolean started =
        Stream.concat(Stream.of(arguments).skip(1), Stream.of("plug"))
            .allMatch(command -> attempt(console, command));
    if (!started) {
      System.exit(1);
    }
    if (!readUntilQuit(console)) {
      new CountDownLatch(1).await();
    }
  }

  private static boolean readUntilQuit(Console console) {
    Iterator<String> lines =
        new BufferedReader(new InputStreamReader(System.in, UTF_8)).lines().iterator();
    try {
      while (lines.hasNext()) {
        String line = lines.next();
        if (line.strip().equals("quit")) {
          return true;
        }
        attempt(console, line);
      }
    } catch (UncheckedIOException e) {
      System.err.println("modem-emulator: taking no commands, as standard input is unreadable");
    }
    return false;
  }

  private static boolean attempt(Console console, String command) {
    try {
      console.run(command);
      return true;
    } catch (IOException | IllegalArgumentException e) {
      System.err.println("modem-emulator: " + e.getMessage());
      return false;
    }
  }
}
