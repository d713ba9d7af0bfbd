package org.tocsin.command.sms;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.tocsin.hardware.at.Deadline;
import org.tocsin.hardware.at.Ticker;
import org.tocsin.hardware.modem.Modem;
import org.tocsin.hardware.modem.ModemStatus;
import org.tocsin.hardware.modem.PinMemory;
import org.tocsin.hardware.modem.SendResult;
import org.tocsin.hardware.pdu.Sms;

/** A configured modem, with the thread that looks after it. */
final class Station {
  private static final Logger LOG = LoggerFactory.getLogger(Station.class);

  /** How long other modems are preferred after this one has failed to send. */
  private static final Duration DISTRUST = Duration.ofMinutes(5);

  private final String name;
  private final Ticker ticker;
  private final Modem modem;
  private final Routine routine;
  private volatile ModemKeys keys;
  private volatile Deadline distrusted;
  private String logged = "";

  Station(String name, ModemKeys keys, Platform platform, Spool spool) {
    this.name = name;
    this.keys = keys;
    ticker = platform.ticker();
    distrusted = ticker.after(Duration.ZERO);
    PinMemory pins = new PinMemory(platform.folder().resolve(name + ".rejected-pins"));
    modem = new Modem(keys, platform.connector(), pins, item -> spool.add(name, item), ticker);
    routine = Routine.start("modem-" + name, platform.pace(), this::poll, modem::close);
  }

  String name() {
    return name;
  }

  Routine routine() {
    return routine;
  }

  void configure(ModemKeys newKeys) {
    keys = newKeys;
    modem.configure(newKeys);
  }

  Optional<Path> device() {
    return keys.device();
  }

  ModemReport report() {
    return new ModemReport(name, modem.status());
  }

  /** Returns 0 for a modem that is likely to work, and more the less likely that is. */
  int doubt() {
    return switch (modem.status().state()) {
      case READY -> distrusted.passed() ? 0 : 1;
      case WAITING -> 2;
      case DOWN -> 3;
    };
  }

  SendResult send(Sms sms, Duration limit, boolean patient) throws InterruptedException {
    boolean wasReady = modem.status().state() == ModemStatus.State.READY;
    SendResult result = modem.send(sms, limit, patient);
    if (result instanceof SendResult.Sent) {
      distrusted = ticker.after(Duration.ZERO);
    } else if (result instanceof SendResult.Uncertain
        || (wasReady && result instanceof SendResult.NotSent)) {
      distrusted = ticker.after(DISTRUST);
    }
    return result;
  }

  private void poll() throws InterruptedException {
    modem.poll();
    ModemReport report = report();
    if (!report.describe().equals(logged)) {
      logged = report.describe();
      if (report.status().state() == ModemStatus.State.DOWN
          || !report.status().warning().isEmpty()) {
        LOG.warn("Modem {}", logged);
      } else {
        LOG.info("Modem {}", logged);
      }
    }
  }
}
