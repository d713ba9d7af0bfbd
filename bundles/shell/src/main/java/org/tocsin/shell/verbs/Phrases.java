package org.tocsin.shell.verbs;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tocsin.api.Value;
import org.tocsin.core.text.Names;
import org.tocsin.core.view.AlertView;
import org.tocsin.shell.frame.Failure;
import org.tocsin.shell.output.Screen;

/** Wording that several verbs share. */
final class Phrases {
  static final String AGENT = "An agent's name, or a pattern with * and ?.";
  static final String MODULE =
      "A module's name or pattern, or - for alerts that have none. Default: all.";
  static final String TEMPLATE = "A template's name or pattern. Default: all.";
  static final String KIND =
      "One of group, tag, agent, policy, service, calendar, special_day, command, action, template, alert, correlation, trap, downtime.";
  static final String EDITS =
      "key=value sets, key= removes, key+=value adds to a list. Dots lead into maps; a value in brackets or braces is YAML.";
  static final String PAST = "A date and time, a time of day, or a duration ago.";
  static final String STATUSES = "Only these, of critical, warning, unknown, normal, not_init.";
  static final String DELIVERY_ID = "A delivery's id, or its first six characters or more.";

  private static final int MAX_NAMED = 20;

  private Phrases() {}

  /** Names what a pattern turned out to cover, a line each, up to a screenful. */
  static void affected(String done, List<?> things, Screen screen) {
    things.stream().limit(MAX_NAMED).forEach(thing -> screen.line(done + " " + thing + "."));
    if (things.size() > MAX_NAMED) {
      screen.line("And " + (things.size() - MAX_NAMED) + " more.");
    }
  }

  static String count(long count, String one, String several) {
    return count + " " + (count == 1 ? one : several);
  }

  /** Returns what came of a send. The recipient and the detail may be empty. */
  static String answer(String outcome, String to, String detail) {
    return outcome + (to.isEmpty() ? "" : " to " + to) + (detail.isEmpty() ? "" : ": " + detail);
  }

  /** Reads words of the form {@code field=value}, in order. */
  static Map<String, String> fields(List<String> settings) {
    Map<String, String> byName = new LinkedHashMap<>();
    for (String setting : settings) {
      int equals = setting.indexOf('=');
      if (equals < 1) {
        throw new Failure(Names.quote(setting) + " is not of the form field=value");
      }
      byName.put(setting.substring(0, equals), setting.substring(equals + 1));
    }
    return byName;
  }

  /** Returns a value with its unit. */
  static @Nullable String measured(@Nullable Value value, @Nullable String unit) {
    return value == null ? null : value.asText() + (unit == null ? "" : " " + unit);
  }

  /** Returns an alert's fault, who has it in hand, what holds it back, and its flags. */
  static List<String> notes(AlertView alert, Screen screen) {
    List<String> notes = new ArrayList<>();
    if (alert.fault() != null) {
      notes.add("fault: " + alert.fault());
    }
    AlertView.Acknowledged given = alert.acknowledged();
    if (given != null) {
      notes.add(
          "by "
              + given.by()
              + (given.until() == null ? "" : " until " + screen.spell(given.until()))
              + (given.reason().isEmpty() ? "" : ": " + given.reason()));
    }
    if (alert.heldBy() != null) {
      notes.add("held: " + alert.heldBy());
    }
    alert.flags().stream().sorted().map(Names::of).forEach(notes::add);
    return notes;
  }
}
