package org.tocsin.core.evaluator;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tocsin.api.Value;
import org.tocsin.core.definition.Definitions;
import org.tocsin.core.definition.Detail;
import org.tocsin.core.definition.ModuleDefinition;
import org.tocsin.core.definition.Policy;
import org.tocsin.core.message.Macro;

/**
 * Finds the macros in some texts and takes their values, so that the texts can be rendered later.
 */
final class MacroScanner {
  private static final int MAX_NAME = 100;
  private static final String MODULE_DATA = "_moduledata_";
  private static final Pattern NTH_ADDRESS = Pattern.compile("_add?ressn?_([1-9][0-9]{0,2})_");

  /** Macros that a definition may bring, and that are empty where it does not. */
  private static final Pattern OPTIONAL =
      Pattern.compile(
          "_(agentcustomfield_[a-z0-9]+|plugin_param[0-9]+(_desc)?|event_cf[a-z0-9]+|snmp_f[0-9]+)_");

  /** The custom macros of all modules, in lower case. */
  private final Set<String> customNames;

  MacroScanner(Definitions definitions) {
    Stream<ModuleDefinition> ofAgents =
        definitions.agents().values().stream().flatMap(agent -> agent.modules().values().stream());
    Stream<ModuleDefinition> ofPolicies =
        definitions.policies().stream()
            .flatMap(policy -> policy.modules().stream())
            .map(Policy.Entry::module);
    customNames =
        Stream.concat(ofAgents, ofPolicies)
            .flatMap(module -> module.details().macros().stream())
            .map(macro -> macro.name().toLowerCase(Locale.ROOT))
            .collect(Collectors.toSet());
  }

  List<Macro> capture(Stream<String> texts, MacroContext context) {
    Map<String, Macro> found = new LinkedHashMap<>();
    // Commands can ask for the agent's address even if no field mentions it.
    Stream<String> address =
        context.agent().definition.addresses().stream().limit(1).map(any -> Macro.ADDRESS);
    Stream<String> sender =
        Stream.of(Macro.AGENT_NAME, Macro.ADDRESS).filter(any -> context.alert().module.id == 0);
    Stream.concat(Stream.concat(address, sender), texts)
        .forEach(
            text -> {
              for (int at = text.indexOf('_'); at >= 0; at = text.indexOf('_', at + 1)) {
                longestAt(text, at, context)
                    .ifPresent(macro -> found.putIfAbsent(macro.name(), macro));
              }
            });
    return List.copyOf(found.values());
  }

  private Optional<Macro> longestAt(String text, int at, MacroContext context) {
    if (text.regionMatches(true, at, MODULE_DATA, 0, MODULE_DATA.length())) {
      return moduleData(text, at + MODULE_DATA.length(), context);
    }
    for (int end = text.lastIndexOf('_', at + MAX_NAME);
        end > at + 1;
        end = text.lastIndexOf('_', end - 1)) {
      String name = text.substring(at, end + 1).toLowerCase(Locale.ROOT);
      String value = value(name, context);
      if (value != null) {
        return Optional.of(new Macro(name, value));
      }
    }
    return Optional.empty();
  }

  private @Nullable String value(String name, MacroContext context) {
    List<Macro> ofCause = context.occasion().forced() ? List.of() : context.cause().macros();
    for (List<Macro> defined :
        List.of(
            ofCause,
            context.module().definition.details().macros(),
            context.agent().definition.details().macros(),
            context.definitions().settings().macros())) {
      for (Macro macro : defined) {
        if (macro.name().equalsIgnoreCase(name)) {
          return macro.value();
        }
      }
    }
    Function<MacroContext, String> builtIn = MacroTable.find(name);
    if (builtIn != null) {
      return builtIn.apply(context);
    }
    Matcher address = NTH_ADDRESS.matcher(name);
    if (address.matches()) {
      return context.sortedAddresses().stream()
          .skip(Integer.parseInt(address.group(1)) - 1L)
          .findFirst()
          .orElse("");
    }
    return customNames.contains(name) || OPTIONAL.matcher(name).matches() ? "" : null;
  }

  /** Takes the longest name of one of the agent's modules that the text goes on with. */
  private static Optional<Macro> moduleData(String text, int start, MacroContext context) {
    return context.agent().modules.values().stream()
        .filter(
            module ->
                text.regionMatches(true, start, module.name + "_", 0, module.name.length() + 1))
        .max(
            Comparator.comparingInt((LiveModule module) -> module.name.length())
                .thenComparing(module -> text.startsWith(module.name, start)))
        .map(module -> new Macro(MODULE_DATA + module.name + "_", lastValue(module, context)));
  }

  private static String lastValue(LiveModule module, MacroContext context) {
    Value value = module.reading.value();
    if (value == null) {
      return "";
    }
    return context.format(value)
        + (value instanceof Value.Numeric ? module.definition.details().get(Detail.UNIT) : "");
  }
}
