package org.tocsin.hardware.emulator;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The commands that a person types to the running emulator. */
final class Console implements AutoCloseable {
  private static final String COMMANDS =
      """
      Commands:
        sms NUMBER TEXT      send a text to the modem
        fault NAME           inject a fault
        error CODE           answer every send with +CMS ERROR: CODE
        repair               remove all faults and errors
        pin PIN [SECONDS]    lock the SIM; it is busy for SECONDS once unlocked
        delay SECONDS        take this long to send each part
        signal LEVEL         0 to 31, or 99 for unknown
        unplug, plug         remove the device, and bring it back
        help, quit
      Faults, in which the modem:
      """;

  private final ModemEmulator modem;
  private final Path link;
  private final PrintStream out;
  private @Nullable PseudoTerminal terminal;

  Console(ModemEmulator modem, Path link, PrintStream out) {
    this.modem = modem;
    this.link = link;
    this.out = out;
    modem.onSent(this::show);
  }

  static String help() {
    return Stream.of(Fault.values())
        .map(fault -> "  %-20s %s\n".formatted(nameOf(fault), fault.effect()))
        .collect(Collectors.joining("", COMMANDS, ""));
  }

  /**
   * Runs one command.
   *
   * @throws IllegalArgumentException if it is not understood
   */
  synchronized void run(String command) throws IOException {
    List<String> words = List.of(command.strip().split("\\s+", 3));
    switch (words.get(0)) {
      case "" -> {}
      case "sms" -> modem.receive(word(words, 1), word(words, 2));
      case "fault" -> modem.inject(fault(word(words, 1)));
      case "error" -> modem.failSends(number(words, 1));
      case "repair" -> modem.repair();
      case "pin" ->
          modem.requirePin(
              word(words, 1), Duration.ofSeconds(words.size() > 2 ? number(words, 2) : 0));
      case "delay" -> modem.sendTime(Duration.ofSeconds(number(words, 1)));
      case "signal" -> modem.signal(number(words, 1));
      case "unplug" -> close();
      case "plug" -> plug();
      case "help" -> out.print(help());
      default -> throw new IllegalArgumentException("no command " + words.get(0) + "; try help");
    }
  }

  @Override
  public synchronized void close() throws IOException {
    if (terminal != null) {
      terminal.close();
      terminal = null;
    }
  }

  private void plug() throws IOException {
    if (terminal == null) {
      terminal = PseudoTerminal.open(modem, link);
      out.println("Modem ready: device = " + link);
    }
  }

  private void show(SentSms sms) {
    String text = sms.text().replace("\n", "\\n").replaceAll("\\p{Cc}", "?");
    String parts = sms.parts() == 1 ? "" : " (" + sms.parts() + " parts)";
    out.println("SMS to " + sms.number() + parts + ": " + text);
  }

  private static String word(List<String> words, int index) {
    if (index >= words.size()) {
      throw new IllegalArgumentException(words.get(0) + " lacks an argument; try help");
    }
    return words.get(index);
  }

  private static int number(List<String> words, int index) {
    if (!word(words, index).matches("\\d{1,6}")) {
      throw new IllegalArgumentException(words.get(0) + " takes a number, not " + words.get(index));
    }
    return Integer.parseInt(words.get(index));
  }

  private static Fault fault(String name) {
    return Stream.of(Fault.values())
        .filter(fault -> nameOf(fault).equals(name))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("no fault " + name + "; try help"));
  }

  private static String nameOf(Fault fault) {
    return fault.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
