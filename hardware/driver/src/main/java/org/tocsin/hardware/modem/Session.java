package org.tocsin.hardware.modem;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.tocsin.hardware.at.AtChannel;
import org.tocsin.hardware.at.Deadline;
import org.tocsin.hardware.at.Framing;
import org.tocsin.hardware.at.Line;
import org.tocsin.hardware.at.ModemError;
import org.tocsin.hardware.at.RefusedException;
import org.tocsin.hardware.at.Response;
import org.tocsin.hardware.pdu.Sms;

/** One opening of a modem's port. It is of no use after an I/O error or an interrupt. */
final class Session implements AutoCloseable {
  private static final Pattern NOT_A_NAME = Pattern.compile("AT[+Q].*|[+^*%#>].*|RING|NO CARRIER");

  private final Line line;
  private final ModemSettings settings;
  private final Collector collector;
  private final AtChannel channel;
  private final SimLock simLock;
  private final Radio radio;
  private Dialect dialect;
  private String model = "";
  private boolean initialised;
  private String refusedInit = "";

  /** Init commands that failed while the SIM may have been locked, and get a second try. */
  private final List<String> deferredInit = new ArrayList<>();

  Session(Line line, ModemSettings settings, PinMemory pins, Collector collector, Deadline limit) {
    this.line = line;
    this.settings = settings;
    this.collector = collector;
    dialect = new PduDialect(settings);
    channel = new AtChannel(line, limit, this::notice);
    simLock = new SimLock(channel, settings.pin(), pins);
    radio = new Radio(channel);
  }

  void start() throws IOException, InterruptedException {
    channel.wake();
    for (String command : settings.initCommands()) {
      if (!refusalOf(command).isEmpty()) {
        deferredInit.add(command);
      }
    }
    model = (identity("+CGMI") + " " + identity("+CGMM")).strip();
    radio.switchOn();
  }

  void limit(Deadline limit) {
    channel.limit(limit);
  }

  /**
   * Makes the modem ready to send, as far as it can be. Everything that a modem forgets is set
   * again each time, since one on a real serial line can restart unnoticed.
   */
  ModemStatus check() throws IOException, InterruptedException {
    channel.offer("AT+CMEE=1");
    SimLock.Finding sim = simLock.open();
    if (!sim.problem().isEmpty()) {
      return status(sim.state() == SimState.BUSY, sim.problem(), sim.state(), Registration.UNKNOWN);
    }
    try {
      configure();
    } catch (RefusedException e) {
      boolean busy = e.error().kind() == ModemError.Kind.BUSY;
      SimState state = busy ? SimState.BUSY : sim.state();
      return status(busy, "the modem refuses " + e.getMessage(), state, Registration.UNKNOWN);
    }
    Registration registration = radio.registration();
    String problem =
        switch (registration) {
          case HOME, ROAMING, UNKNOWN -> "";
          case SEARCHING -> "not registered: searching for a network";
          case DENIED -> "not registered: the network denies access";
          case NONE -> "not registered on any network";
        };
    return status(registration != Registration.DENIED, problem, sim.state(), registration);
  }

  /**
   * Sends every part of a message, after a {@link #check} that found the modem ready.
   *
   * @param references gains the reference of each part that has gone
   */
  void send(Sms sms, List<Integer> references)
      throws IOException, InterruptedException, RefusedException {
    for (Dialect.Submission part : dialect.prepare(sms)) {
      references.add(channel.submit(part.command(), part.body()));
    }
  }

  void listen() throws IOException, InterruptedException {
    channel.drain();
  }

  void collect() throws IOException, InterruptedException {
    collector.collect(channel, dialect);
  }

  @Override
  public void close() {
    line.close();
  }

  private void notice(Response notice) {
    collector.notice(notice, dialect);
  }

  private void configure() throws IOException, InterruptedException, RefusedException {
    if (!initialised) {
      for (String command : deferredInit) {
        refusedInit = (refusedInit + " " + refusalOf(command)).strip();
      }
      // In this service the modem itself confirms incoming reports to the network.
      channel.offer("AT+CSMS=0");
      initialised = true;
    }
    dialect = selectDialect();
    // Announcements only speed things up: the storage is also read at every check.
    for (String reports : settings.deliveryReports() ? List.of("1", "2", "0") : List.of("0")) {
      if (channel.offer("AT+CNMI=2,1,0," + reports) || channel.offer("AT+CNMI=1,1,0," + reports)) {
        return;
      }
    }
  }

  private String refusalOf(String initCommand) throws IOException, InterruptedException {
    try {
      channel.command(initCommand, AtChannel.SLOW);
      return "";
    } catch (RefusedException e) {
      return "init: the modem refuses " + e.getMessage() + ".";
    }
  }

  private Dialect selectDialect() throws IOException, InterruptedException, RefusedException {
    if (settings.mode() != ModemSettings.Mode.TEXT) {
      try {
        channel.command("AT+CMGF=0", AtChannel.QUICK);
        channel.framing(Framing.HEX);
        return new PduDialect(settings);
      } catch (RefusedException e) {
        if (settings.mode() == ModemSettings.Mode.PDU || e.error().kind() == ModemError.Kind.BUSY) {
          throw e;
        }
      }
    }
    return TextDialect.select(channel, settings);
  }

  private ModemStatus status(boolean passing, String problem, SimState sim, Registration network)
      throws IOException, InterruptedException {
    ModemStatus.State unready = passing ? ModemStatus.State.WAITING : ModemStatus.State.DOWN;
    ModemStatus.State state = problem.isEmpty() ? ModemStatus.State.READY : unready;
    String warning = (refusedInit + " " + collector.trouble()).strip();
    return new ModemStatus(state, problem, warning, model, sim, network, radio.signal());
  }

  /** Most modems answer with a bare line, which has to be told from echo and chatter. */
  private String identity(String name) throws IOException, InterruptedException {
    return channel.query("AT" + name).orElse(List.of()).stream()
        .map(response -> response.is(name) ? response.text(0) : response.line())
        .filter(text -> !NOT_A_NAME.matcher(text).matches())
        .map(text -> text.replaceAll("[^ -~]", ""))
        .findFirst()
        .orElse("");
  }
}
