package org.tocsin.command.mail;

import java.util.Optional;
import org.tocsin.api.command.Health;
import org.tocsin.api.command.Outcome;

/** What an attempt came to, and what it showed of the channel, if anything. */
record Result(Outcome outcome, Optional<Health> health) {
  /** For a failure that any message would have met. */
  static Result down(Outcome outcome) {
    return new Result(outcome, Optional.of(new Health(false, outcome.detail())));
  }

  /** For a server that takes mail, whatever it made of this one. */
  static Result up(Outcome outcome, Server server) {
    return new Result(outcome, Optional.of(new Health(true, server + " answers")));
  }
}
