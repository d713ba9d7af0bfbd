package org.tocsin.hardware.emulator;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A GSM modem with its SIM and network. It starts unlocked, registered and free of faults, and is
 * safe for concurrent use.
 *
 * <p>Put it on a {@link PseudoTerminal}, or wire it up in memory with {@link #connect}, {@link
 * #write} and {@link #tick}.
 */
public final class ModemEmulator {
  /** How many incoming parts the SIM holds. */
  public static final int SIM_CAPACITY = Storage.CAPACITY;

  private static final char SEND = 0x1A;
  private static final char CANCEL = 0x1B;
  private static final int MAX_LINE = 2048;
  private static final int REMEMBERED_COMMANDS = 10_000;

  private final LongSupplier nanoTime;
  private final Set<Fault> faults = EnumSet.noneOf(Fault.class);
  private final Output output = new Output(faults);
  private final Network network = new Network(faults);
  private final Storage storage = new Storage(faults, output);
  private final SimCard sim;
  private final Firmware firmware;
  private final Queue<Character> unread = new ArrayDeque<>();
  private final Deque<String> commands = new ArrayDeque<>();
  private final StringBuilder line = new StringBuilder();
  private Duration sendTime = Duration.ZERO;
  private @Nullable Transmission transmission;
  private int incomingReference;

  private record Transmission(String body, long end) {}

  /** Creates one that runs in real time. */
  public ModemEmulator() {
    this(System::nanoTime);
  }

  /** Creates one that runs on the given clock. */
  public ModemEmulator(LongSupplier nanoTime) {
    this.nanoTime = nanoTime;
    sim = new SimCard(faults, nanoTime);
    firmware = new Firmware(faults, sim, network, storage, output);
  }

  /** Returns the complete messages that phones have got, oldest first. */
  public synchronized List<SentSms> sent() {
    return network.sent();
  }

  /** Calls a listener for each complete message that a phone gets. */
  public synchronized void onSent(Consumer<SentSms> listener) {
    network.listen(listener);
  }

  /** Sends a text to the modem, in as many parts as it takes. The sender may be a name. */
  public synchronized void receive(String sender, String text) {
    storage.arrive(Delivery.of(sender, text, incomingReference++));
    tick();
  }

  /** Sends a PDU to the modem as it is, in hex and starting with its service centre field. */
  public synchronized void receivePdu(String pdu) {
    storage.arrive(List.of(new Delivery(pdu, "", "")));
    tick();
  }

  /** Returns how many incoming parts and reports are stored. */
  public synchronized int stored() {
    return storage.used();
  }

  /** Returns the latest 10,000 command lines, oldest first. */
  public synchronized List<String> commands() {
    return List.copyOf(commands);
  }

  /** Adds faults, which last until {@link #repair}. */
  public synchronized void inject(Fault... added) {
    faults.addAll(List.of(added));
  }

  /** Answers every send with this {@code +CMS ERROR}. */
  public synchronized void failSends(int code) {
    network.fail(Network.ANY_NUMBER, code);
  }

  /** Answers every send to one number with this {@code +CMS ERROR}. */
  public synchronized void failSendsTo(String number, int code) {
    network.fail(number, code);
  }

  /** Removes all faults and send errors. */
  public synchronized void repair() {
    faults.clear();
    network.repair();
  }

  /** Locks the SIM. Once unlocked, it stays busy for the given time. */
  public synchronized void requirePin(String pin, Duration busyAfterUnlock) {
    sim.protect(pin, busyAfterUnlock);
  }

  /** Sets how long each part takes to send. The modem reads no command meanwhile. */
  public synchronized void sendTime(Duration time) {
    sendTime = time;
  }

  /** Sets the level that {@code AT+CSQ} gives: 0 to 31, or 99 for unknown. */
  public synchronized void signal(int level) {
    firmware.signal(level);
  }

  /** Cuts the power: settings are forgotten and the SIM locks, but keeps its messages. */
  public synchronized void powerCycle() {
    firmware.reset();
    sim.powerUp();
    transmission = null;
    unread.clear();
    line.setLength(0);
  }

  /** Directs the modem's output. */
  public synchronized void connect(Consumer<byte[]> host) {
    output.connect(host);
  }

  /** Takes bytes from the host. */
  public synchronized void write(byte[] bytes) {
    if (!faults.contains(Fault.MUTE)) {
      for (byte single : bytes) {
        unread.add((char) (single & 255));
      }
    }
    tick();
  }

  /** Does what has fallen due on the clock. */
  public synchronized void tick() {
    while (finishTransmission() && !unread.isEmpty()) {
      read(unread.remove());
    }
    if (transmission == null && !firmware.awaitsBody()) {
      storage.admit(firmware.profile());
    }
  }

  private boolean finishTransmission() {
    Transmission current = transmission;
    if (current != null && nanoTime.getAsLong() - current.end() >= 0) {
      transmission = null;
      firmware.submit(current.body());
    }
    return transmission == null;
  }

  private void read(char next) {
    if (firmware.profile().echo || faults.contains(Fault.ALWAYS_ECHO)) {
      output.raw(String.valueOf(next));
    }
    boolean inBody = firmware.awaitsBody();
    if (inBody ? next != SEND && next != CANCEL : next != '\r') {
      if (line.length() < MAX_LINE) {
        line.append(next);
      }
      return;
    }
    String text = line.toString();
    line.setLength(0);
    if (!inBody) {
      run(text);
    } else if (next == CANCEL) {
      firmware.cancelBody();
    } else {
      transmission = new Transmission(text, nanoTime.getAsLong() + sendTime.toNanos());
    }
  }

  /** As on a real modem, whatever comes before {@code AT} is ignored. */
  private void run(String text) {
    int start = text.contains("AT") ? text.indexOf("AT") : text.indexOf("at");
    if (start >= 0) {
      commands.add(text.substring(start));
      if (commands.size() > REMEMBERED_COMMANDS) {
        commands.remove();
      }
      firmware.execute(text.substring(start + 2));
    }
  }
}
