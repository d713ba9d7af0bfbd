package org.tocsin.core.evaluator;

import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tocsin.core.definition.Detail;
import org.tocsin.core.definition.StatusRules;
import org.tocsin.core.definition.Tag;
import org.tocsin.core.definition.Threshold;
import org.tocsin.core.text.Durations;
import org.tocsin.core.text.Moments;
import org.tocsin.core.text.Names;
import org.tocsin.core.text.Numbers;

/** The built-in macros whose names are fixed. */
final class MacroTable {
  private static final Map<String, Function<MacroContext, String>> MACROS = new HashMap<>();
  private static final DateTimeFormatter ZONE = DateTimeFormatter.ofPattern("zzz", Locale.ENGLISH);

  static {
    defineSample();
    defineAgent();
    defineModule();
    defineAlert();
    // These have a value only in an alert on events or traps, and the last only with a web console.
    for (String name :
        List.of(
            "event_id",
            "event_description",
            "event_text_severity",
            "event_extra_id",
            "event_source",
            "eventtimestamp",
            "snmp_oid",
            "snmp_value",
            "snmp_argv",
            "snmp_argc",
            "trap_id",
            "statusimage")) {
      define(name, context -> "");
    }
  }

  private MacroTable() {}

  /** Returns how to compute a macro, given its name in lower case with both underscores. */
  static @Nullable Function<MacroContext, String> find(String name) {
    return MACROS.get(name);
  }

  static Set<String> names() {
    return Collections.unmodifiableSet(MACROS.keySet());
  }

  private static void defineSample() {
    define("data", MacroContext::data);
    define("prevdata", c -> c.seen().previous() == null ? "" : c.seen().previous().asText());
    define("timestamp", c -> Moments.format(c.seen().time(), c.definitions().settings().zone()));
    define(
        "timezone",
        c ->
            ZONE.format(
                Instant.ofEpochMilli(c.seen().time()).atZone(c.definitions().settings().zone())));
    define("time_down_seconds", c -> Long.toString(c.timeDown().toSeconds()));
    define("time_down_human", c -> Durations.format(c.timeDown()));
  }

  private static void defineAgent() {
    define("agent", MacroContext::alias);
    define("agentalias", MacroContext::alias);
    define("agentname", c -> c.agent().name);
    ofAgent("agentdescription", Detail.DESCRIPTION);
    ofAgent("agentos", Detail.OS);
    ofAgent("agentcustomid", Detail.CUSTOM_ID);
    define("agentgroup", c -> c.agent().definition.group());
    define("agentstatus", c -> Integer.toString(c.agentStatus().code()));
    define("address", c -> c.agent().definition.addresses().stream().findFirst().orElse(""));
    define("all_address", c -> numbered(c.sortedAddresses()));
    define(
        "secondarygroups",
        c -> parenthesised(c.agent().definition.groups().stream().skip(1).toList()));
    define("groupcontact", c -> c.ofGroup(Detail.CONTACT));
    define("groupcustomid", c -> c.ofGroup(Detail.CUSTOM_ID));
    define("groupother", c -> c.ofGroup(Detail.NOTES));
    define("id_agent", c -> Long.toString(Names.fingerprint(c.agent().name)));
    define(
        "id_group",
        c ->
            c.agent().definition.groups().isEmpty()
                ? "0"
                : Long.toString(Names.fingerprint(c.agent().definition.group())));
  }

  private static void defineModule() {
    define("module", c -> c.module().name);
    ofModule("moduledescription", Detail.DESCRIPTION);
    ofModule("modulegroup", Detail.MODULE_GROUP);
    ofModule("modulecustomid", Detail.CUSTOM_ID);
    ofModule("dataunit", Detail.UNIT);
    ofModule("target_ip", Detail.TARGET_IP);
    ofModule("target_port", Detail.TARGET_PORT);
    ofModule("plugin_parameters", Detail.PLUGIN_PARAMETERS);
    ofModule("alert_critical_instructions", Detail.CRITICAL_INSTRUCTIONS);
    ofModule("alert_warning_instructions", Detail.WARNING_INSTRUCTIONS);
    ofModule("alert_unknown_instructions", Detail.UNKNOWN_INSTRUCTIONS);
    define("modulestatus", c -> c.seen().status().label());
    define("modulelaststatuschange", c -> Long.toString(c.seen().earlierChange() / 1000));
    define("interval", c -> Long.toString(c.module().interval() / 1000));
    define("id_module", c -> Integer.toString(c.module().id));
    define("policy", c -> c.module().definition.policy());
    define("name_tag", c -> c.ofTags(Tag::name));
    define("email_tag", c -> c.ofTags(tag -> tag.details().get(Detail.EMAIL)));
    define("phone_tag", c -> c.ofTags(tag -> tag.details().get(Detail.PHONE)));
    define("moduletags", c -> c.ofTags(tag -> tag.details().get(Detail.URL)));
    define("rca", c -> c.services().rootCauses(c.module()));
    bounds("warning", StatusRules::warning);
    bounds("critical", StatusRules::critical);
  }

  private static void defineAlert() {
    define("alert_name", c -> c.template().name());
    define("alert_description", c -> c.template().description());
    define("alert_threshold", c -> Long.toString(c.template().counting().window().toSeconds()));
    define("alert_priority", c -> Integer.toString(c.template().priority().code()));
    define("alert_text_severity", c -> c.template().priority().label());
    define("alert_times_fired", c -> Integer.toString(c.occasion().timesFired()));
    define("id_alert", c -> Long.toString(c.alert().key().id()));
    define("ack_code", c -> c.occasion().problem().code());
  }

  private static void bounds(String status, Function<StatusRules, Threshold> threshold) {
    Map<String, Function<Threshold.Range, Double>> ends =
        Map.of("min", Threshold.Range::min, "max", Threshold.Range::max);
    ends.forEach(
        (end, bound) ->
            define(
                status + "_threshold_" + end,
                c ->
                    threshold.apply(c.module().definition.rules()) instanceof Threshold.Range range
                            && range.min() != range.max()
                            && Double.isFinite(bound.apply(range))
                        ? Numbers.format(bound.apply(range))
                        : ""));
  }

  private static String numbered(List<String> items) {
    return IntStream.range(0, items.size())
        .mapToObj(i -> (i + 1) + ": " + items.get(i))
        .collect(Collectors.joining("\n"));
  }

  private static String parenthesised(List<String> items) {
    return items.isEmpty() ? "" : "(" + String.join(",", items) + ")";
  }

  private static void ofAgent(String name, Detail detail) {
    define(name, c -> c.agent().definition.details().get(detail));
  }

  private static void ofModule(String name, Detail detail) {
    define(name, c -> c.module().definition.details().get(detail));
  }

  private static void define(String name, Function<MacroContext, String> value) {
    MACROS.put("_" + name + "_", value);
  }
}
