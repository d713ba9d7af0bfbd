package org.tocsin.config.lint;

import java.util.Map;
import java.util.stream.Stream;
import org.tocsin.config.read.Findings;
import org.tocsin.core.definition.Definitions;
import org.tocsin.core.definition.ModuleDefinition;
import org.tocsin.core.definition.Policy;
import org.tocsin.core.definition.Service;
import org.tocsin.core.definition.StandaloneAlert;
import org.tocsin.core.definition.Template;
import org.tocsin.core.message.CommandSpec;

/** Runs every check, in time proportional to the size of the definitions. */
public final class Lint {
  private Lint() {}

  /**
   * Adds warnings to the findings from which valid definitions were read.
   *
   * @param deployed the Commands that bundles provide, by name
   */
  public static void check(
      Definitions definitions, Map<String, CommandSpec> deployed, Findings findings) {
    Doubts doubts = new Doubts(findings);
    new ThresholdChecks(doubts).check(definitions);
    new TextChecks(definitions, doubts).check();
    new AlertChecks(definitions, deployed, doubts).check();
    new SelectorChecks(definitions, doubts).check();
  }

  /** Returns the modules of agents and policies. */
  static Stream<ModuleDefinition> modules(Definitions definitions) {
    return Stream.concat(
        definitions.agents().entrySet().stream()
            .filter(agent -> !agent.getKey().equals(Service.AGENT))
            .flatMap(agent -> agent.getValue().modules().values().stream()),
        definitions.policies().stream()
            .flatMap(policy -> policy.modules().stream())
            .map(Policy.Entry::module));
  }

  static Stream<StandaloneAlert> standalone(Definitions definitions) {
    return Stream.concat(definitions.correlations().stream(), definitions.traps().stream());
  }

  /** Returns the templates, with those of correlation and trap alerts. */
  static Stream<Template> templates(Definitions definitions) {
    return Stream.concat(
        definitions.templates().values().stream(),
        standalone(definitions).map(StandaloneAlert::template));
  }
}
