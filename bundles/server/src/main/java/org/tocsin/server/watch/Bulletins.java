package org.tocsin.server.watch;

import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.tocsin.api.Priority;
import org.tocsin.api.Value;
import org.tocsin.api.command.Message;
import org.tocsin.core.evaluator.Views;
import org.tocsin.core.message.AlertKey;
import org.tocsin.core.message.Decision;
import org.tocsin.core.message.Fields;
import org.tocsin.core.message.Macro;
import org.tocsin.core.message.Notification;
import org.tocsin.core.message.Problem;
import org.tocsin.core.message.Route;
import org.tocsin.core.message.Wording;
import org.tocsin.core.text.Moments;

/** Words what the last-resort action is told, as a firing and a recovery like any other. */
record Bulletins(String server, List<Route> routes, ZoneId zone) {
  private static final AlertKey ALERT = new AlertKey(OwnModules.AGENT, "store", "last-resort");

  /** The texts go in as the values of macros, so that they are escaped for each field. */
  private static final Fields FIELDS =
      Fields.NONE.with("subject", "_alert_description_").with("message", "_data_");

  Notification lost(long since, String reason, long now) {
    String headline = "Tocsin on " + server + " cannot alert";
    return notification(
        new Problem(UUID.randomUUID().toString()),
        Message.Kind.FIRED,
        headline,
        headline + " since " + Moments.format(since, zone) + ", because " + reason,
        now);
  }

  Notification back(Problem problem, long since, long now) {
    String headline = "Tocsin on " + server + " works again";
    return notification(
        problem,
        Message.Kind.RECOVERED,
        headline,
        headline + ", since " + Moments.format(since, zone),
        now);
  }

  /** Returns a firing that is not to be sent: it shows how the routes would render. */
  Notification specimen() {
    return lost(0, "this is a specimen", 0);
  }

  private Notification notification(
      Problem problem, Message.Kind kind, String headline, String sentence, long now) {
    Map<String, String> values =
        Map.of(
            "_agent_", ALERT.agent(),
            "_agentname_", ALERT.agent(),
            "_agentalias_", ALERT.agent(),
            "_module_", ALERT.module(),
            "_alert_name_", ALERT.template(),
            "_alert_description_", headline,
            "_alert_priority_", Integer.toString(Priority.CRITICAL.code()),
            "_alert_text_severity_", Priority.CRITICAL.label(),
            "_data_", sentence,
            "_timestamp_", Moments.format(now, zone));
    Decision decision =
        new Decision(
            ALERT,
            problem,
            kind,
            Instant.ofEpochMilli(now),
            Priority.CRITICAL,
            Value.of(sentence),
            1,
            sentence,
            new Wording(FIELDS, FIELDS),
            Views.macroNames().stream()
                .map(name -> new Macro(name, values.getOrDefault(name, "")))
                .toList());
    return new Notification(UUID.randomUUID().toString(), decision, routes, null);
  }
}
