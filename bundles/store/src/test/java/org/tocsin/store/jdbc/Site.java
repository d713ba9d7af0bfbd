package org.tocsin.store.jdbc;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tocsin.api.Value;
import org.tocsin.api.intake.Sample;
import org.tocsin.config.Catalog;
import org.tocsin.config.InvalidDefinitionsException;
import org.tocsin.config.Sources;
import org.tocsin.core.definition.SourceFile;
import org.tocsin.core.evaluator.Evaluator;
import org.tocsin.core.state.Changes;
import org.tocsin.core.state.Snapshot;
import org.tocsin.core.view.Paging;
import org.tocsin.core.view.Selection;

/** A real evaluator, as the source of what the tests store. */
final class Site {
  static final long START = 1_700_000_000_000L;
  static final String YAML =
      """
      actions:
        - {name: page, command: pager, fields: {to: ops, message: "_agent_: _data_"}, fallback: call}
        - {name: call, command: phone, timeout: 5s, rate_limit: {count: 2, per: 1m}}
      templates:
        - {name: high, condition: {above: 90}, recovery: true, default_action: page}
        - {name: noisy, condition: {matches: error}, default_action: page}
      alerts:
        - {template: high, agent: "*", module: "cpu*"}
        - {template: noisy, agent: "*", module: log}
      """;

  final Evaluator evaluator;

  Site(Snapshot snapshot) throws InvalidDefinitionsException {
    Sources sources = new Sources(List.of(new SourceFile("site.yaml", YAML)), List.of(), Map.of());
    evaluator = new Evaluator(Catalog.load(sources).definitions(), snapshot, START, "seed");
  }

  /** Returns a sample of the agent web, dated some seconds after the start. */
  static Sample sample(String module, long second, double value) {
    return new Sample("web", module, Value.of(value), Instant.ofEpochMilli(at(second)));
  }

  static long at(long second) {
    return START + second * 1_000;
  }

  /** Takes in samples some seconds after the start. */
  Changes accept(long second, Sample... samples) {
    evaluator.advance(at(second));
    assertThat(evaluator.accept(List.of(samples)).rejections()).isEmpty();
    return evaluator.drain();
  }

  /** Returns all that an operator sees of modules and alerts. */
  List<Object> view() {
    return List.of(
        evaluator.views().modules(Selection.ALL, Set.of(), Paging.FIRST),
        evaluator.views().alerts(Selection.ALL, Set.of(), Paging.FIRST));
  }

  int id(String module) {
    return evaluator.views().locate("web", module).orElseThrow().id();
  }
}
