package org.tocsin.hardware.modem;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.tocsin.hardware.at.Deadline;
import org.tocsin.hardware.at.Line;
import org.tocsin.hardware.at.Ticker;
import org.tocsin.hardware.emulator.ModemEmulator;
import org.tocsin.hardware.emulator.SentSms;
import org.tocsin.hardware.pdu.Incoming;
import org.tocsin.hardware.pdu.PhoneNumber;
import org.tocsin.hardware.pdu.Sms;
import org.tocsin.hardware.serial.FlowControl;
import org.tocsin.hardware.serial.PortSettings;

/** The driver and the emulator on a line in memory, in virtual time with the real time-outs. */
final class Bench implements Ticker {
  static final String NUMBER = "+447700900123";
  private static final Duration STEP = Duration.ofMillis(100);

  private long now;
  final ModemEmulator device = new ModemEmulator(this::nanoTime);
  final List<Incoming> inbox = new ArrayList<>();
  final Path pinFile;
  Modem modem;
  boolean plugged = true;
  boolean inboxFails;
  int openings;
  int openLines;
  int reads;

  /** Sees each write before the device does. */
  Consumer<String> beforeWrite = text -> {};

  /** Changes what the device says. */
  UnaryOperator<String> rewrite = text -> text;

  String pin = "";
  PhoneNumber centre;
  List<String> init = List.of();
  ModemSettings.Mode mode = ModemSettings.Mode.AUTO;
  boolean reports;

  Bench(Path folder) {
    pinFile = folder.resolve("pins");
    restart();
  }

  /** Replaces the driver, as a restart of the server does. */
  void restart() {
    if (modem != null) {
      modem.close();
    }
    modem = new Modem(this::settings, this::open, new PinMemory(pinFile), this::store, this);
  }

  SendResult send(String text) throws InterruptedException {
    return send(NUMBER, text);
  }

  SendResult send(String number, String text) throws InterruptedException {
    Sms sms = new Sms(PhoneNumber.parse(number).orElseThrow(), text, " [cut]");
    return modem.send(sms, Duration.ofSeconds(120), true);
  }

  /** Polls once a second. */
  void run(int seconds) throws InterruptedException {
    Deadline end = after(Duration.ofSeconds(seconds));
    while (!end.passed()) {
      modem.poll();
      pause(Duration.ofSeconds(1));
    }
  }

  List<String> texts() {
    return device.sent().stream().map(SentSms::text).toList();
  }

  long count(String command) {
    return device.commands().stream().filter(line -> line.startsWith(command)).count();
  }

  Duration elapsed() {
    return Duration.ofNanos(now);
  }

  @Override
  public long nanoTime() {
    return now;
  }

  @Override
  public void pause(Duration time) {
    now += time.toNanos();
    device.tick();
  }

  private ModemSettings settings() {
    PortSettings port = new PortSettings(Path.of("/dev/modem"), 115_200, FlowControl.NONE);
    return new ModemSettings(port, () -> pin, centre, init, mode, 3, reports);
  }

  private void store(Incoming item) throws IOException {
    if (inboxFails) {
      throw new IOException("disk full");
    }
    inbox.add(item);
  }

  private Line open(PortSettings port) throws IOException {
    openings++;
    requirePlugged();
    openLines++;
    return new MemoryLine();
  }

  private void requirePlugged() throws IOException {
    if (!plugged) {
      throw new IOException("unplugged");
    }
  }

  private final class MemoryLine implements Line {
    private final Queue<String> chunks = new ArrayDeque<>();

    MemoryLine() {
      device.connect(bytes -> chunks.add(rewrite.apply(new String(bytes, ISO_8859_1))));
    }

    @Override
    public byte[] read(Duration wait) throws IOException {
      reads++;
      requirePlugged();
      Deadline end = after(wait);
      while (chunks.isEmpty() && !end.passed()) {
        pause(end.within(STEP).remaining());
      }
      return Objects.toString(chunks.poll(), "").getBytes(ISO_8859_1);
    }

    @Override
    public void write(byte[] bytes) throws IOException {
      beforeWrite.accept(new String(bytes, ISO_8859_1));
      requirePlugged();
      device.write(bytes);
    }

    @Override
    public void close() {
      openLines--;
    }
  }
}
