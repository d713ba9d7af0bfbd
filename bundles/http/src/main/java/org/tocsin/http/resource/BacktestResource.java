package org.tocsin.http.resource;

import static org.tocsin.http.resource.Selectors.AGENTS;
import static org.tocsin.http.resource.Selectors.MODULES;
import static org.tocsin.http.routing.Route.Method.POST;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.tocsin.core.definition.SourceFile;
import org.tocsin.core.replay.Study;
import org.tocsin.core.view.Selection;
import org.tocsin.formats.report.StudyPage;
import org.tocsin.http.routing.Parameter;
import org.tocsin.http.routing.Refusal;
import org.tocsin.http.routing.Reply;
import org.tocsin.http.routing.Request;
import org.tocsin.http.routing.Route;
import org.tocsin.server.operations.Backtests;

/** Trying definitions on stored history. */
final class BacktestResource {
  private static final Parameter<Parameter.Moment> FROM = Parameter.past("from");
  private static final Parameter<Parameter.Moment> TO = Parameter.past("to");
  private static final Parameter<Boolean> WHOLE = Parameter.bool("whole");
  private static final Parameter<Format> FORMAT = Parameter.choice("format", Format.class);

  /** For so long a failure can still have its own status. */
  private static final Duration SILENCE = Duration.ofSeconds(3);

  private BacktestResource() {}

  static List<Route> routes() {
    return List.of(
        new Route(POST, "/api/v1/backtest", BacktestResource::run)
            .taking(AGENTS, MODULES, FROM, TO, WHOLE, FORMAT));
  }

  private static Reply run(Request request) throws IOException {
    String text = request.body().text();
    if (text.isBlank() && request.isSet(WHOLE)) {
      throw Refusal.invalid("'whole' needs a draft as the body");
    }
    boolean page = request.orNull(FORMAT) == Format.HTML;
    String type = page ? "text/html;charset=utf-8" : "application/json";
    Selection chosen = Selectors.selection(request);
    Backtests.Request wanted =
        new Backtests.Request(
            chosen.agent(),
            chosen.module(),
            text.isBlank()
                ? null
                : new Backtests.Draft.Of(new SourceFile("draft", text), request.isSet(WHOLE)),
            request.time(FROM).orElse(null),
            request.time(TO).orElse(null),
            page);
    try {
      Study study =
          request
              .operations()
              .backtests()
              .run(
                  wanted,
                  (elapsed, share) ->
                      elapsed.compareTo(SILENCE) < 0 || request.heartbeat().beat(type));
      return page
          ? new Reply(200, type, StudyPage.render("Backtest", study), Map.of())
          : Reply.ok(study.summary());
    } catch (CancellationException e) {
      throw new IOException("the client has gone, or the server is stopping", e);
    }
  }

  private enum Format {
    JSON,
    HTML
  }
}
