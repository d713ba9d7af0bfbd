package org.tocsin.server;

import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.tocsin.api.Priority;
import org.tocsin.api.Value;
import org.tocsin.api.command.Chart;
import org.tocsin.api.intake.UnavailableException;
import org.tocsin.core.definition.Detail;
import org.tocsin.core.definition.StatusRules;
import org.tocsin.core.definition.Threshold;
import org.tocsin.core.evaluator.Views;
import org.tocsin.core.message.AlertKey;
import org.tocsin.core.message.ChartRequest;
import org.tocsin.core.message.Decision;
import org.tocsin.core.state.Point;
import org.tocsin.server.dispatch.Charts;
import org.tocsin.server.service.Parts;
import org.tocsin.store.StoreException;

/** Draws the data for chart macros from stored history. A message goes out even if that fails. */
final class HistoryCharts implements Charts {
  private static final Logger LOG = LoggerFactory.getLogger(HistoryCharts.class);

  private final Parts parts;

  HistoryCharts(Parts parts) {
    this.parts = parts;
  }

  @Override
  public Optional<Chart> of(Decision decision, ChartRequest request) {
    AlertKey alert = decision.alert();
    try {
      return parts
          .engine()
          .call(
              transaction -> transaction.evaluator().views().locate(alert.agent(), alert.module()))
          .map(module -> chart(module, decision, request));
    } catch (UnavailableException | StoreException e) {
      LOG.info("{} goes out without its chart: {}", alert, e.getMessage());
      return Optional.empty();
    }
  }

  private Chart chart(Views.Located module, Decision decision, ChartRequest request) {
    Instant end = decision.time();
    Instant start = end.minus(request.period());
    List<Chart.Point> points = new ArrayList<>();
    for (Point point :
        parts
            .store()
            .history()
            .read(Set.of(module.id()), start.toEpochMilli(), end.toEpochMilli())
            .getOrDefault(module.id(), List.of())) {
      if (point.value() instanceof Value.Numeric numeric) {
        points.add(new Chart.Point(Instant.ofEpochMilli(point.time()), numeric.number()));
      }
    }
    StatusRules rules = request.withThresholds() ? module.definition().rules() : StatusRules.NONE;
    return new Series(
        decision.alert().agent() + " / " + decision.alert().module(),
        module.definition().details().get(Detail.UNIT),
        start.atZone(parts.zone()),
        end.atZone(parts.zone()),
        List.copyOf(points),
        Stream.concat(
                bands(Priority.WARNING, rules.warning()),
                bands(Priority.CRITICAL, rules.critical()))
            .toList());
  }

  private static Stream<Chart.Band> bands(Priority severity, Threshold threshold) {
    if (!(threshold instanceof Threshold.Range range) || range.min() == range.max()) {
      return Stream.empty();
    }
    return range.inverse()
        ? Stream.of(
                new Chart.Band(severity, Double.NEGATIVE_INFINITY, range.min()),
                new Chart.Band(severity, range.max(), Double.POSITIVE_INFINITY))
            .filter(band -> band.min() < band.max())
        : Stream.of(new Chart.Band(severity, range.min(), range.max()));
  }

  private record Series(
      String title,
      String unit,
      ZonedDateTime from,
      ZonedDateTime to,
      List<Chart.Point> points,
      List<Chart.Band> bands)
      implements Chart {}
}
