package org.tocsin.http.resource;

import static org.tocsin.http.resource.Selectors.AGENT;
import static org.tocsin.http.resource.Selectors.MODULE;
import static org.tocsin.http.routing.Route.Method.POST;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.util.List;
import java.util.Optional;
import org.tocsin.api.intake.UnavailableException;
import org.tocsin.formats.Row;
import org.tocsin.formats.SampleReader;
import org.tocsin.formats.SyntaxException;
import org.tocsin.http.routing.Refusal;
import org.tocsin.http.routing.Reply;
import org.tocsin.http.routing.Request;
import org.tocsin.http.routing.Route;

/** The way in for samples. A body is read whole before any of it is accepted. */
final class SampleResource {
  private static final int MAX_MEBIBYTES = 32;
  private static final int MAX_ROWS = 500_000;

  /** An estimate for the sample's objects, and for the intake's work on it. */
  private static final int HEAP_PER_ROW = 300;

  private SampleResource() {}

  static List<Route> routes() {
    return List.of(new Route(POST, "/api/v1/samples", SampleResource::post).taking(AGENT, MODULE));
  }

  private static Reply post(Request request) throws IOException {
    try {
      Batch batch = read(request);
      return Reply.ok(batch.report(request.intake().accept(batch.samples())));
    } catch (SyntaxException e) {
      return Reply.json(400, new Malformed(String.valueOf(e.getMessage()), e.line(), e.column()));
    } catch (UnavailableException e) {
      throw Refusal.unavailable(String.valueOf(e.getMessage()));
    }
  }

  private static Batch read(Request request) throws IOException {
    SampleReader.Options options =
        new SampleReader.Options(
            request.operations().zone(), request.orNull(AGENT), request.orNull(MODULE));
    Batch batch = new Batch();
    try (SampleReader reader =
        new SampleReader(nonEmpty(request.body().open(MAX_MEBIBYTES)), options)) {
      for (Optional<Row> row = reader.next(); row.isPresent(); row = reader.next()) {
        if (row.get().index() == MAX_ROWS) {
          throw Refusal.tooLarge("the body has more than " + MAX_ROWS + " samples");
        }
        request.body().retain(HEAP_PER_ROW);
        batch.add(row.get());
      }
    }
    return batch;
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
