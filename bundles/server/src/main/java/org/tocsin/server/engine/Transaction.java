package org.tocsin.server.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.tocsin.config.Catalog;
import org.tocsin.config.Sources;
import org.tocsin.core.definition.StoredDefinition;
import org.tocsin.core.evaluator.Evaluator;
import org.tocsin.core.state.AuditEntry;
import org.tocsin.store.Commit;

/** What a piece of work may use on the engine's thread. All that it changes is committed as one. */
public final class Transaction {
  private final Evaluator evaluator;
  private final long now;
  private final List<AuditEntry> audit = new ArrayList<>();
  private final Catalog before;
  private Catalog catalog;

  Transaction(Evaluator evaluator, Catalog catalog, long now) {
    this.evaluator = evaluator;
    this.now = now;
    this.catalog = catalog;
    before = catalog;
  }

  public Evaluator evaluator() {
    return evaluator;
  }

  public long now() {
    return now;
  }

  public Catalog catalog() {
    return catalog;
  }

  public void audit(String user, String operation, String text) {
    audit.add(new AuditEntry(now, user, operation, text));
  }

  /** Puts other definitions in force. It ends the commit, so that windows are filled in time. */
  void define(Catalog next) {
    catalog = next;
    evaluator.define(next.definitions());
  }

  boolean hasRedefined() {
    return !catalog.equals(before);
  }

  Commit toCommit() {
    if (!hasRedefined()) {
      return new Commit(evaluator.drain(), audit, List.of(), List.of(), null);
    }
    Sources old = before.sources();
    Sources next = catalog.sources();
    List<StoredDefinition> saved = without(next.stored(), old.stored(), definition -> definition);
    List<StoredDefinition> deleted =
        without(
            old.stored(),
            next.stored(),
            definition -> Map.entry(definition.kind(), definition.name()));
    return new Commit(
        evaluator.drain(),
        audit,
        saved,
        deleted,
        next.files().equals(old.files()) ? null : next.files());
  }

  private static List<StoredDefinition> without(
      List<StoredDefinition> all,
      List<StoredDefinition> others,
      Function<StoredDefinition, Object> identity) {
    Set<Object> excluded = others.stream().map(identity).collect(Collectors.toSet());
    return all.stream()
        .filter(definition -> !excluded.contains(identity.apply(definition)))
        .toList();
  }
}
