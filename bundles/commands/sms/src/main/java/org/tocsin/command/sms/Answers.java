package org.tocsin.command.sms;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Queue;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.tocsin.api.command.Outcome;
import org.tocsin.hardware.at.Deadline;
import org.tocsin.hardware.at.Ticker;
import org.tocsin.hardware.pdu.PhoneNumber;
import org.tocsin.hardware.pdu.Sms;

/** Texts owed to people who have written. They are a courtesy, and are kept only in memory. */
final class Answers {
  private static final Logger LOG = LoggerFactory.getLogger(Answers.class);
  private static final int CAPACITY = 50;
  private static final Duration PATIENCE = Duration.ofMinutes(5);
  private static final Duration PAUSE = Duration.ofSeconds(10);

  private final Fleet fleet;
  private final Ticker ticker;
  private final Queue<Answer> owed = new ArrayDeque<>();
  private Deadline nextTry;

  private record Answer(Sms sms, Deadline expiry) {}

  Answers(Fleet fleet, Ticker ticker) {
    this.fleet = fleet;
    this.ticker = ticker;
    nextTry = ticker.after(Duration.ZERO);
  }

  /** Queues a text, unless the same one is waiting already. */
  void owe(PhoneNumber to, String text) {
    Sms sms = new Sms(to, text, SmsCommand.CUT_MARK);
    if (owed.size() < CAPACITY && owed.stream().noneMatch(answer -> answer.sms().equals(sms))) {
      owed.add(new Answer(sms, ticker.after(PATIENCE)));
    }
  }

  /** Tries one text at most, so that alerts and acknowledgements get their turn in between. */
  void sendNext() throws InterruptedException {
    if (owed.isEmpty() || !nextTry.passed()) {
      return;
    }
    Answer answer = owed.remove();
    Outcome outcome = fleet.send(answer.sms(), SmsCommand.TIME_LIMIT.dividedBy(2));
    if (outcome instanceof Outcome.RetryLater && !answer.expiry().passed()) {
      owed.add(answer);
      nextTry = ticker.after(PAUSE);
    } else if (!(outcome instanceof Outcome.Delivered)) {
      LOG.warn("Could not answer {}: {}", answer.sms().recipient(), outcome.detail());
    }
  }
}
