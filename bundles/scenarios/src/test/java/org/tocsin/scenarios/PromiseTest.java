package org.tocsin.scenarios;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.tocsin.core.definition.Flag;
import org.tocsin.core.message.Notification;
import org.tocsin.core.state.Scope;
import org.tocsin.core.state.Switch;
import org.tocsin.core.view.AlertView;
import org.tocsin.core.view.Selection;

/**
 * Whatever happens, the story that each action hears makes sense, and every problem gets its end.
 */
class PromiseTest {
  private static final List<String> AGENTS = List.of("router", "web", "db");
  private static final String DEFINITIONS =
      """
      actions: [{name: mail, command: line, threshold: 7m}, {name: sms, command: line}]
      agents:
        - {name: router, modules: [{name: m, critical: {min: 90}}]}
        - {name: web, parent: router, cascade_protection: true, modules: [{name: m, critical: {min: 90}, flip_flop: 1}]}
        - {name: db, parent: web, cascade_protection: true, modules: [{name: m, critical: {min: 90}, async: true}]}
      services: [{name: s, cascade_protection: true, critical: 2, elements: [{agent: web}, {agent: db}]}]
      downtimes: [{name: d, agent: db, days: monday, from: "11:00", to: "11:40"}]
      templates:
        - {name: t, condition: not_normal, priority: critical, recovery: true, min_alerts: %d, max_alerts: 3, time_threshold: 20m}
        - {name: u, condition: {above: 50}, recovery: true, schedule: {from: "11:30", to: "10:45"}}
        - {name: v, condition: critical, recovery: true}
      alerts:
        - {template: t, agent: "*", module: m, actions: [mail, {action: sms, after: 9m}]}
        - {template: u, agent: "*", module: m, actions: [{action: sms, from: 1}]}
        - {template: v, service: s, actions: [sms]}
      """;

  @Property(seed = "1", tries = 150)
  void whoeverWasToldFiredIsToldRecoveredOnceAndNobodyElse(@ForAll long seed) {
    Random random = new Random(seed);
    Run run = Run.of(DEFINITIONS.formatted(0));
    for (int step = 0; step < 60; step++) {
      disturb(run.after(random.nextInt(300) + "s"), random);
    }
    AGENTS.forEach(
        agent ->
            Arrays.stream(Flag.values())
                .forEach(
                    flag -> run.set(new Scope.OfAgent(agent), flag, Switch.Position.AS_DEFINED)));
    run.at("2026-03-02T18:00:00Z");
    for (int round = 0; round < 3; round++) {
      AGENTS.forEach(agent -> run.send(agent, "m", 1));
    }
    Map<String, String> stories = new HashMap<>();
    List<Notification> sent = run.take();
    sent.forEach(
        each ->
            stories.merge(
                each.decision().problem().id() + each.route().action(),
                each.decision().kind().name().substring(0, 1),
                String::concat));
    assertThat(stories.values()).allMatch(story -> story.matches("F+R"));
    assertThat(sent).map(Notification::id).doesNotHaveDuplicates();
    assertThat(run.alerts())
        .map(AlertView::state)
        .doesNotContain(AlertView.State.FIRED, AlertView.State.ACKNOWLEDGED);
  }

  private static void disturb(Run run, Random random) {
    String agent = AGENTS.get(random.nextInt(AGENTS.size()));
    switch (random.nextInt(12)) {
      case 0 -> run.restart();
      case 1 ->
          run.redefine(
              DEFINITIONS
                  .formatted(random.nextInt(2))
                  .replace("above: 50", "above: " + random.nextInt(50, 52)));
      case 2 ->
          run.set(
              new Scope.OfAgent(agent),
              Flag.values()[random.nextInt(3)],
              Switch.Position.values()[random.nextInt(3)]);
      case 3 ->
          run.control(
              controls ->
                  controls.acknowledge(
                      Selection.ALL,
                      "admin",
                      "",
                      random.nextBoolean() ? null : run.now().plusSeconds(600)));
      default ->
          run.accept(
              Run.sample(agent, "m", random.nextInt(3) * 49),
              Run.sample(AGENTS.get(random.nextInt(3)), "m", random.nextInt(3) * 49));
    }
  }
}
