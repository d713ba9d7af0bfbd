package org.tocsin.command.sms;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.tocsin.api.command.Outcome;
import org.tocsin.hardware.at.Ticker;
import org.tocsin.hardware.emulator.ModemEmulator;
import org.tocsin.hardware.emulator.PseudoTerminal;
import org.tocsin.hardware.modem.Modem;
import org.tocsin.hardware.serial.SerialLine;
import org.tocsin.testkit.TestMessage;

/** The Command with emulated modems on pseudo-terminals, and a clock that can jump ahead. */
final class Rig implements Ticker, AutoCloseable {
  static final String NUMBER = "+447700900123";

  final FakeServer server = new FakeServer();
  final Map<String, Object> settings = new HashMap<>();
  final Path folder;
  final AtomicInteger openings = new AtomicInteger();
  SmsCommand command;
  private final Map<String, PseudoTerminal> terminals = new HashMap<>();
  private final AtomicLong skipped = new AtomicLong();

  Rig(Path folder) {
    this.folder = folder;
  }

  /** Plugs a modem in, and names it in the settings. */
  ModemEmulator plug(String name) throws IOException {
    ModemEmulator modem = new ModemEmulator();
    terminals.put(name, PseudoTerminal.open(modem, folder.resolve(name)));
    String key = name.equals("main") ? "device" : "modem." + name + ".device";
    settings.put(key, folder.resolve(name).toString());
    return modem;
  }

  void unplug(String name) throws IOException {
    terminals.remove(name).close();
  }

  /** Starts the Command, or replaces it as an update of the bundle does. */
  SmsCommand start() {
    stop();
    Modem.Connector counting =
        port -> {
          openings.incrementAndGet();
          return SerialLine.open(port);
        };
    InstantSource clock = () -> Instant.now().plusNanos(skipped.get());
    command =
        new SmsCommand(
            new Platform(folder.resolve("var"), counting, this, clock, Duration.ofMillis(10)));
    command.intake = server;
    command.acknowledgements = server;
    command.configure(settings);
    return command;
  }

  void startReady() {
    start();
    until(() -> command.reports().stream().allMatch(ModemReport::ready));
  }

  Outcome send(String text) throws InterruptedException {
    return command.send(message().field("message", text).build());
  }

  /** Lets time jump. A dialogue that is under way may time out, as after a long stall. */
  void skip(Duration time) {
    skipped.addAndGet(time.toNanos());
  }

  static TestMessage message() {
    return TestMessage.to(SmsCommand.class).field("to", NUMBER);
  }

  static void until(Callable<Boolean> condition) {
    await().pollInterval(Duration.ofMillis(10)).atMost(Duration.ofSeconds(30)).until(condition);
  }

  @Override
  public long nanoTime() {
    return System.nanoTime() + skipped.get();
  }

  @Override
  public void pause(Duration time) throws InterruptedException {
    Ticker.SYSTEM.pause(time);
  }

  @Override
  public void close() throws IOException {
    stop();
    for (PseudoTerminal terminal : terminals.values()) {
      terminal.close();
    }
  }

  private void stop() {
    if (command != null) {
      command.deactivate();
    }
  }
}
