package org.tocsin.command.mail;

import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import jakarta.mail.internet.AddressException;
import jakarta.mail.internet.InternetAddress;
import java.io.IOException;
import java.util.Optional;
import org.tocsin.api.command.Message;
import org.tocsin.api.command.Outcome;
import org.tocsin.command.support.Failures;
import org.tocsin.command.support.Secrets;

/** The steps of one send: write the mail, log in, hand it over, and judge what happened. */
final class Submission implements Attempt.Work {
  private final Settings settings;
  private final Message message;
  private final Conversations conversations;
  private final AccessTokens tokens;

  Submission(Settings settings, Message message, Conversations conversations, AccessTokens tokens) {
    this.settings = settings;
    this.message = message;
    this.conversations = conversations;
    this.tokens = tokens;
  }

  @Override
  public Result perform(Attempt attempt) throws InterruptedException {
    InternetAddress to;
    Optional<InternetAddress> sender;
    try {
      to = addressIn("to");
      sender =
          message.field("sender").isBlank() ? Optional.empty() : Optional.of(addressIn("sender"));
    } catch (AddressException e) {
      return new Result(Outcome.rejected(Failures.describe(e)), Optional.empty());
    }
    try {
      Session session = Smtp.session(settings);
      InternetAddress from = sender.isPresent() ? sender.get() : usualSender();
      Letter letter = new Letter(session, message, from, to, conversations);
      return deliver(logIn(session, attempt), letter, attempt);
    } catch (LoginRefusedException e) {
      return Result.down(Outcome.rejected(attempt.redact(Failures.describe(e))));
    } catch (IOException | MessagingException e) {
      return attempt.failed(Failures.describe(e));
    }
  }

  private InternetAddress addressIn(String field) throws AddressException {
    String text = message.field(field).strip();
    try {
      return Addresses.parse(text);
    } catch (AddressException e) {
      throw new AddressException(field + ": '" + text + "' is not an address: " + e.getMessage());
    }
  }

  private InternetAddress usualSender() throws IOException {
    String from =
        settings.from().isEmpty()
            ? "Tocsin <tocsin@" + Addresses.localHost() + ">"
            : settings.from();
    try {
      return Addresses.parse(from);
    } catch (AddressException e) {
      throw new IOException("from: '" + from + "' is not an address", e);
    }
  }

  private Smtp logIn(Session session, Attempt attempt)
      throws IOException, MessagingException, LoginRefusedException, InterruptedException {
    Server server = settings.server();
    if (settings.login() instanceof Login.Password login) {
      String password = attempt.secret(Secrets.resolve("password", login.password()));
      return Smtp.open(session, server, login.username(), password, attempt);
    }
    if (settings.login() instanceof Login.OAuth login) {
      TokenEndpoint endpoint = new TokenEndpoint(login, server.caFile(), attempt);
      String token = attempt.secret(tokens.get(login, endpoint, ""));
      try {
        return Smtp.open(session, server, login.username(), token, attempt);
      } catch (LoginRefusedException expiredOrRevoked) {
        String renewed = attempt.secret(tokens.get(login, endpoint, token));
        return Smtp.open(session, server, login.username(), renewed, attempt);
      }
    }
    return Smtp.open(session, server, "", "", attempt);
  }

  private Result deliver(Smtp smtp, Letter letter, Attempt attempt) throws MessagingException {
    Smtp.Reply reply = smtp.submit(letter);
    String words = attempt.redact(reply.text());
    if (reply.code() < 400) {
      return Result.up(Outcome.delivered(words), settings.server());
    }
    Outcome outcome = reply.code() >= 500 ? Outcome.rejected(words) : Outcome.retryLater(words);
    return reply.concernsEveryMail() ? Result.down(outcome) : Result.up(outcome, settings.server());
  }
}
