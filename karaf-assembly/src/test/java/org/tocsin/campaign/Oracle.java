package org.tocsin.campaign;

import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tocsin.campaign.Message.Kind;

/**
 * The campaign's definitions, and what the manual says that they cause. It shares no code with the
 * evaluator. No rule depends on the time, so the samples alone settle what is owed.
 */
final class Oracle {
  private static final String DEFINITIONS =
      """
      x-hook: &hook
        command: webhook
        timeout: 5s
        fields: {url: "%1$s", profile: campaign, headers: "%2$s: %3$d"}
      x-rule: &rule
        condition: {above: %4$d}
        recovery: true
        time_threshold: 365d
      actions:
        - {<<: *hook, name: page}
        - {<<: *hook, name: ticket}
      templates:
        - {<<: *rule, name: high}
        - {<<: *rule, name: lasting, min_alerts: 2, reset_counter: true}
      alerts:
        - {template: high, agent: "load-*", module: "*", actions: [page]}
        - {template: lasting, agent: "load-*", module: "*", actions: [page, ticket]}
      """;

  /** Fires at the last of so many high samples in a row, and recovers at the next low one. */
  private record Rule(String template, int highsToFire, List<String> actions) {}

  private static final List<Rule> RULES =
      List.of(
          new Rule("high", 1, List.of("page")), new Rule("lasting", 3, List.of("page", "ticket")));

  private final Map<Series, Integer> highsInARow = new HashMap<>();

  /** Returns the definitions, whose actions tell the receiver of their revision. */
  static String definitions(URI receiver, int revision) {
    return DEFINITIONS.formatted(receiver, Receiver.REVISION_HEADER, revision, Sample.THRESHOLD);
  }

  /** Takes the next sample of its series, and returns the messages that it causes. */
  List<Message> take(Sample sample) {
    int before = highsInARow.getOrDefault(sample.series(), 0);
    int after = sample.isHigh() ? before + 1 : 0;
    highsInARow.put(sample.series(), after);

    List<Message> caused = new ArrayList<>();
    for (Rule rule : RULES) {
      boolean wasFired = before >= rule.highsToFire();
      boolean isFired = after >= rule.highsToFire();
      if (isFired != wasFired) {
        Kind kind = isFired ? Kind.FIRED : Kind.RECOVERED;
        rule.actions().forEach(to -> caused.add(new Message(sample, rule.template(), to, kind)));
      }
    }
    return caused;
  }
}
