package org.tocsin.config.read;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.tocsin.config.tree.Mistake;
import org.tocsin.core.text.Names;

/**
 * What reading a set of definitions turns up besides the definitions.
 *
 * @param origins what each definition, or part of one, was read from, by its identity
 */
public record Findings(
    List<String> errors,
    List<String> warnings,
    List<Reference> references,
    Map<Object, Section> origins) {
  /** Looking for the nearest name takes time, and nobody reads further than this. */
  private static final int MAX_SUGGESTIONS = 50;

  public Findings() {
    this(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new IdentityHashMap<>());
  }

  public void add(Mistake mistake) {
    errors.add(requireNonNull(mistake.getMessage()));
  }

  public void warn(Mistake doubt) {
    warnings.add(requireNonNull(doubt.getMessage()));
  }

  /** Runs a step, and records its mistake if it makes one. */
  public void attempt(Runnable step) {
    try {
      step.run();
    } catch (Mistake mistake) {
      add(mistake);
    }
  }

  String suggest(String wrong, Collection<String> valid) {
    return errors.size() < MAX_SUGGESTIONS ? Names.suggestion(wrong, valid) : "";
  }
}
