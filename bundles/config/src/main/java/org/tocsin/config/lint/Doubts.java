package org.tocsin.config.lint;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import org.tocsin.config.read.Findings;
import org.tocsin.config.read.Section;
import org.tocsin.config.tree.Mistake;
import org.tocsin.core.text.Names;

/** Takes warnings about definitions, and gives each the place where its subject is written. */
final class Doubts {
  /** How many names may be compared in all, in looking for the nearest ones. */
  private static final int MAX_COMPARISONS = 500_000;

  private final Findings findings;
  private long comparisons;

  Doubts(Findings findings) {
    this.findings = findings;
  }

  /** Returns what a definition, or a part of one, was read from. */
  Section origin(Object subject) {
    return requireNonNull(findings.origins().get(subject));
  }

  /** Warns about a key of a definition. */
  void warn(Object subject, String key, String doubt) {
    warn(origin(subject).mistake(key, doubt));
  }

  void warn(Mistake doubt) {
    findings.warn(doubt);
  }

  String suggestion(String wrong, Collection<String> known) {
    comparisons += known.size();
    return comparisons > MAX_COMPARISONS ? "" : Names.suggestion(wrong, known);
  }

  /** The same for what needs no definition, where a distant name is no help. */
  String nearSuggestion(String wrong, Collection<String> known) {
    comparisons += known.size();
    return comparisons > MAX_COMPARISONS ? "" : Names.suggestion(wrong, Names.near(wrong, known));
  }
}
