package org.tocsin.access.settings;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.component.runtime.dto.ComponentDescriptionDTO;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Warns of a key in a plugin's .cfg file that the plugin does not know, since a misspelt {@code
 * password} or {@code security} would otherwise just be off. A plugin's keys are those that its
 * component gives defaults for. One that gives none checks its keys itself.
 */
@Component(service = {})
public final class UnknownKeys {
  private static final Logger LOG = LoggerFactory.getLogger(UnknownKeys.class);
  private static final Pattern PLUGIN = Pattern.compile("org\\.tocsin\\.(command|input)\\..+");
  private static final Pattern FRAMEWORK_KEY =
      Pattern.compile("(service|component|felix|osgi|org\\.apache\\.karaf)\\..+|.+\\.target");

  private Set<String> logged = Set.of();

  /** The runtime's properties change a few seconds after any component's have. */
  @Reference(updated = "review")
  synchronized void review(ServiceComponentRuntime runtime) {
    Set<String> warnings =
        runtime.getComponentDescriptionDTOs().stream()
            .filter(
                plugin -> Stream.of(plugin.configurationPid).anyMatch(PLUGIN.asMatchPredicate()))
            .flatMap(plugin -> warnings(runtime, plugin))
            .collect(Collectors.toSet());
    warnings.stream().filter(warning -> !logged.contains(warning)).sorted().forEach(LOG::warn);
    logged = warnings;
  }

  private static Stream<String> warnings(
      ServiceComponentRuntime runtime, ComponentDescriptionDTO plugin) {
    return runtime.getComponentConfigurationDTOs(plugin).stream()
        .flatMap(instance -> warnings(plugin.properties, instance.properties).stream());
  }

  /** Names each unknown key, and never its value, which may be a secret. */
  static List<String> warnings(Map<String, Object> defaults, Map<String, Object> settings) {
    Set<String> known = ownKeys(defaults);
    String file = "etc/" + String.valueOf(settings.get("service.pid")).replace('~', '-') + ".cfg";
    return ownKeys(settings).stream()
        .filter(key -> !known.isEmpty() && !known.contains(key))
        .map(key -> "%s: '%s' is ignored, as the keys are %s".formatted(file, key, known))
        .toList();
  }

  private static Set<String> ownKeys(Map<String, Object> properties) {
    Set<String> keys = new TreeSet<>(properties.keySet());
    keys.removeIf(FRAMEWORK_KEY.asMatchPredicate());
    return keys;
  }
}
