package org.tocsin.cli.ruletest;

import java.util.List;
import java.util.Optional;
import org.tocsin.config.tree.Place;
import org.tocsin.core.evaluator.Evaluator;
import org.tocsin.core.view.Selection;

/** Something that happens at one moment of a test. */
record Step(long time, Place place, Effect effect) {

  /** What a step does to the evaluator. */
  interface Effect {
    /** Returns what did not go as the test says, if anything. */
    List<Complaint> apply(Evaluator evaluator);
  }

  /** What went wrong, and the alerts whose explanations may tell why. */
  record Complaint(String text, Optional<Selection> about) {
    static Complaint of(String text) {
      return new Complaint(text, Optional.empty());
    }
  }
}
