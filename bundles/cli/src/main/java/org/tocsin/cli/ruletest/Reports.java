package org.tocsin.cli.ruletest;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.tocsin.api.Priority;
import org.tocsin.api.intake.Event;
import org.tocsin.api.intake.LogLine;
import org.tocsin.api.intake.Trap;
import org.tocsin.config.read.Section;
import org.tocsin.config.read.Setting;

/** Reads the events, log lines and traps of a timeline. */
final class Reports {
  private static final int ENTERPRISE_SPECIFIC = 6;

  private Reports() {}

  static Event event(Setting setting) {
    Section event = setting.section("text source severity agent module type tags extra_id fields");
    return new Event(
        event.text("source"),
        severity(event),
        event.required("text").text(),
        event.nameOrNull("agent"),
        event.text("module"),
        event.text("type"),
        event.list("tags").stream().map(Setting::text).collect(Collectors.joining(",")),
        event.text("extra_id"),
        fields(event),
        null);
  }

  static LogLine log(Setting setting) {
    Section log = setting.section("agent text source severity fields");
    return new LogLine(
        log.required("agent").name(),
        log.text("source"),
        severity(log),
        log.required("text").text(),
        fields(log),
        null);
  }

  static Trap trap(Setting setting) {
    Section trap = setting.section("source oid type value bindings");
    return new Trap(
        trap.required("source").name(),
        oid(trap),
        trap.get("type")
            .map(type -> type.integer(0, ENTERPRISE_SPECIFIC))
            .orElse(ENTERPRISE_SPECIFIC),
        trap.text("value"),
        trap.list("bindings").stream().map(Reports::binding).toList(),
        null);
  }

  private static Trap.Binding binding(Setting setting) {
    Section binding = setting.section("oid type value");
    return new Trap.Binding(
        oid(binding),
        binding.get("type").map(Setting::name).orElse("STRING"),
        binding.text("value"));
  }

  private static String oid(Section section) {
    String oid = section.required("oid").text();
    if (!oid.matches("[0-9.]*[0-9]")) {
      throw section.mistake("oid", "expected numbers with dots between them");
    }
    return oid.startsWith(".") ? oid : "." + oid;
  }

  private static Priority severity(Section section) {
    return section
        .get("severity")
        .map(word -> word.oneOf(Priority.class))
        .orElse(Priority.INFORMATIONAL);
  }

  private static Map<String, String> fields(Section section) {
    return section.get("fields").map(Setting::entries).orElse(List.of()).stream()
        .collect(Collectors.toMap(Setting::key, Setting::text));
  }
}
