package org.tocsin.http.resource;

import static org.tocsin.http.resource.Selectors.AGENT;
import static org.tocsin.http.resource.Selectors.MODULE;
import static org.tocsin.http.routing.Route.Method.POST;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import org.tocsin.api.intake.Event;
import org.tocsin.api.intake.Intake;
import org.tocsin.api.intake.LogLine;
import org.tocsin.api.intake.UnavailableException;
import org.tocsin.core.text.DateOrder;
import org.tocsin.core.text.Encodings;
import org.tocsin.formats.Dialect;
import org.tocsin.formats.Row;
import org.tocsin.formats.SampleReader;
import org.tocsin.formats.SampleReader.Content;
import org.tocsin.formats.SyntaxException;
import org.tocsin.http.routing.Parameter;
import org.tocsin.http.routing.Refusal;
import org.tocsin.http.routing.Reply;
import org.tocsin.http.routing.Request;
import org.tocsin.http.routing.Route;

/** The way in for samples, events and logs. A body is read whole before any of it is accepted. */
final class IntakeResource {
  private static final int MAX_MEBIBYTES = 32;
  private static final int MAX_ROWS = 500_000;

  /** An estimate for a row's objects, and for the intake's work on it. */
  private static final int HEAP_PER_ROW = 300;

  private static final int HEAP_PER_FIELD = 100;

  private static final Parameter<String> SOURCE = Parameter.text("source");
  private static final Parameter<Boolean> PLAIN = Parameter.bool("plain");
  private static final Parameter<Charset> ENCODING =
      new Parameter<>("encoding", "an encoding such as windows-1250", false, Encodings::named);
  private static final Parameter<DateOrder> DATES = Parameter.choice("dates", DateOrder.class);
  private static final Parameter<Dialect.DecimalMark> DECIMAL =
      Parameter.choice("decimal", Dialect.DecimalMark.class);

  private IntakeResource() {}

  static List<Route> routes() {
    return List.of(
        new Route(POST, "/api/v1/samples", request -> post(request, Content.SAMPLES))
            .taking(AGENT, MODULE, ENCODING, DATES, DECIMAL),
        new Route(POST, "/api/v1/events", request -> post(request, Content.EVENTS))
            .taking(AGENT, SOURCE, ENCODING, DATES),
        new Route(
                POST,
                "/api/v1/logs",
                request -> post(request, request.isSet(PLAIN) ? Content.PLAIN_LOGS : Content.LOGS))
            .taking(AGENT, SOURCE, PLAIN, ENCODING, DATES));
  }

  private static Reply post(Request request, Content content) throws IOException {
    Intake intake = request.intake();
    try {
      return Reply.ok(read(request, content).handTo(intake));
    } catch (SyntaxException e) {
      return Reply.json(400, new Malformed(String.valueOf(e.getMessage()), e.line(), e.column()));
    } catch (UnavailableException e) {
      throw Refusal.unavailable(String.valueOf(e.getMessage()));
    }
  }

  private static Batch read(Request request, Content content) throws IOException {
    SampleReader.Options options =
        new SampleReader.Options(
            content,
            request.operations().zone(),
            request.orNull(AGENT),
            request.orNull(MODULE),
            request.orNull(SOURCE),
            new Dialect(request.orNull(ENCODING), request.orNull(DATES), request.orNull(DECIMAL)));
    Batch batch = new Batch();
    try (SampleReader reader =
        new SampleReader(nonEmpty(request.body().open(MAX_MEBIBYTES)), options)) {
      for (Optional<Row> row = reader.next(); row.isPresent(); row = reader.next()) {
        if (row.get().index() == MAX_ROWS) {
          throw Refusal.tooLarge(
              "the body has more than "
                  + MAX_ROWS
                  + (content == Content.SAMPLES ? " samples" : " rows"));
        }
        request.body().retain(HEAP_PER_ROW + (long) HEAP_PER_FIELD * fields(row.get()));
        batch.add(row.get());
      }
      batch.warnOf(reader.guesses());
    }
    return batch;
  }

  private static int fields(Row row) {
    if (!(row instanceof Row.Reported reported)) {
      return 0;
    }
    return reported.occurrence() instanceof Event event
        ? event.fields().size()
        : ((LogLine) reported.occurrence()).fields().size();
  }

  /** No body at all is a sender's mistake, such as a file that was not found. */
  private static InputStream nonEmpty(InputStream body) throws IOException {
    PushbackInputStream peeking = new PushbackInputStream(body);
    int first = peeking.read();
    if (first < 0) {
      throw Refusal.invalid("the body is empty; send JSON, JSON Lines or CSV");
    }
    peeking.unread(first);
    return peeking;
  }

  record Malformed(String error, long line, long column) {}
}
