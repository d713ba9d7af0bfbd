package org.tocsin.command.sms;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.tocsin.api.Value;
import org.tocsin.api.intake.Receipt;
import org.tocsin.api.intake.Sample;
import org.tocsin.api.intake.UnavailableException;
import org.tocsin.hardware.at.Deadline;
import org.tocsin.hardware.at.Ticker;
import org.tocsin.hardware.modem.ModemStatus;

/** Reports the modems' state as samples. It never waits for a modem, so a dead one is reported. */
final class Watch {
  private static final Logger LOG = LoggerFactory.getLogger(Watch.class);
  private static final Duration INTERVAL = Duration.ofMinutes(1);

  /** Below anything that a modem measures. */
  private static final int NO_SIGNAL = -120;

  private final Supplier<List<ModemReport>> modems;
  private final Server server;
  private final Ticker ticker;
  private List<Sample> reported = List.of();
  private Deadline nextReport;

  Watch(Supplier<List<ModemReport>> modems, Server server, Ticker ticker) {
    this.modems = modems;
    this.server = server;
    this.ticker = ticker;
    nextReport = ticker.after(Duration.ZERO);
  }

  /** Reports if anything has changed, or if a minute has passed. */
  void reportIfDue() {
    List<Sample> samples = samples(modems.get());
    if (samples.isEmpty() || (samples.equals(reported) && !nextReport.passed())) {
      return;
    }
    try {
      for (Receipt.Rejection rejection : server.intake().accept(samples).rejections()) {
        LOG.warn("{} was rejected: {}", samples.get(rejection.index()), rejection.reason());
      }
      reported = samples;
      nextReport = ticker.after(INTERVAL);
    } catch (UnavailableException e) {
      LOG.debug("The modems' state has to wait: {}", e.getMessage());
    }
  }

  /** A modem that is starting is left out, or every restart would raise an alert. */
  private List<Sample> samples(List<ModemReport> all) {
    List<ModemReport> settled =
        all.stream().filter(modem -> modem.status().state() != ModemStatus.State.WAITING).toList();
    List<Sample> samples = new ArrayList<>();
    long ready = settled.stream().filter(ModemReport::ready).count();
    if (ready > 0 || (!all.isEmpty() && settled.size() == all.size())) {
      samples.add(new Sample(server.agent(), "modems_up", Value.of((double) ready)));
    }
    for (ModemReport modem : settled) {
      ModemStatus status = modem.status();
      samples.add(sample(modem, "up", Value.of(modem.ready() ? 1 : 0)));
      samples.add(sample(modem, "status", Value.of(modem.condition())));
      samples.add(sample(modem, "sim", Value.of(Words.lower(status.sim()))));
      samples.add(sample(modem, "registration", Value.of(Words.lower(status.registration()))));
      // Some modems that work well on LTE give no figure.
      if (status.signal().isPresent() || !modem.ready()) {
        samples.add(sample(modem, "signal", Value.of(status.signal().orElse(NO_SIGNAL))));
      }
    }
    return samples;
  }

  private Sample sample(ModemReport modem, String aspect, Value value) {
    return new Sample(server.agent(), modem.name() + "." + aspect, value);
  }
}
