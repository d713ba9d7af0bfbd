package org.tocsin.command.sms;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.tocsin.api.Priority;
import org.tocsin.api.command.Acknowledgements;
import org.tocsin.api.intake.Event;
import org.tocsin.api.intake.UnavailableException;
import org.tocsin.hardware.at.Deadline;
import org.tocsin.hardware.pdu.Incoming;
import org.tocsin.hardware.pdu.PhoneNumber;

/** Turns what is in the spool into acknowledgements and events. One thread calls it. */
final class Replies {
  private static final Logger LOG = LoggerFactory.getLogger(Replies.class);
  private static final Duration RETRY_PAUSE = Duration.ofSeconds(5);
  private static final Pattern ACK =
      Pattern.compile("(?i)ack[\\h:]+([a-z0-9]{1,16})(?:[\\h.,:;!-]+(.*))?");

  private final Spool spool;
  private final Fleet fleet;
  private final Server server;
  private final Platform platform;
  private final Answers answers;
  private Deadline nextTry;

  Replies(Spool spool, Fleet fleet, Server server, Platform platform) {
    this.spool = spool;
    this.fleet = fleet;
    this.server = server;
    this.platform = platform;
    answers = new Answers(fleet, platform.ticker());
    nextTry = platform.ticker().after(Duration.ZERO);
  }

  void handleWaiting() throws InterruptedException {
    if (nextTry.passed()) {
      try {
        Arrival.assemble(spool.letters(), platform.clock().instant()).forEach(this::attempt);
      } catch (IOException e) {
        throw new UncheckedIOException("Cannot read the incoming messages", e);
      }
    }
    answers.sendNext();
  }

  /** A message that cannot be handled stays in the spool, and holds up no other. */
  private void attempt(Arrival arrival) {
    try {
      handle(arrival);
      arrival.letters().forEach(spool::remove);
    } catch (UnavailableException e) {
      LOG.debug("An incoming SMS has to wait: {}", e.getMessage());
      nextTry = platform.ticker().after(RETRY_PAUSE);
    } catch (RuntimeException e) {
      LOG.error("The server failed on an incoming SMS, which is kept", e);
      nextTry = platform.ticker().after(RETRY_PAUSE);
    }
  }

  private void handle(Arrival arrival) throws UnavailableException {
    if (arrival.item() instanceof Incoming.Text text) {
      read(text.sender(), Words.oneLine(text.text()));
    } else if (arrival.item() instanceof Incoming.Report report) {
      report(
          report.failed() ? Priority.WARNING : Priority.INFORMATIONAL,
          "SMS to %s (%s, reference %d) was %s"
              .formatted(
                  report.recipient(), arrival.modem(), report.reference(), report.meaning()));
    } else if (arrival.item() instanceof Incoming.Unreadable unreadable) {
      report(
          Priority.INFORMATIONAL, "Unreadable SMS on " + arrival.modem() + ": " + unreadable.raw());
    }
  }

  private void read(String sender, String text) throws UnavailableException {
    Matcher ack = ACK.matcher(text);
    Optional<PhoneNumber> number = PhoneNumber.parse(sender);
    if (!ack.matches() || number.isEmpty()) {
      report(Priority.INFORMATIONAL, "SMS from " + sender + ": " + text);
      return;
    }
    String code = ack.group(1).toUpperCase(Locale.ROOT);
    Optional<String> alert = acknowledge(number.get(), code, Objects.toString(ack.group(2), ""));
    if (alert.isPresent()) {
      answers.owe(number.get(), "Acknowledged: " + alert.get());
      return;
    }
    report(
        Priority.WARNING,
        "SMS from %s acknowledges nothing, as no open alert with that code was sent there: %s"
            .formatted(sender, text));
    // A stranger gets no answer: it would cost money, and tell which codes exist.
    if (fleet.hasWrittenTo(number.get())) {
      answers.owe(number.get(), "Not acknowledged: you have no open alert with the code " + code);
    }
  }

  private Optional<String> acknowledge(PhoneNumber sender, String code, String reason)
      throws UnavailableException {
    Acknowledgements service = server.acknowledgements();
    boolean notified =
        service.notified(code, SmsCommand.NAME).stream()
            .flatMap(spelling -> PhoneNumber.parse(spelling).stream())
            .anyMatch(sender::sameAs);
    return notified
        ? service.acknowledge(code, SmsCommand.NAME + ":" + sender, reason)
        : Optional.empty();
  }

  private void report(Priority severity, String text) throws UnavailableException {
    server
        .intake()
        .report(new Event(SmsCommand.NAME, severity, Words.oneLine(text), server.agent()));
  }
}
