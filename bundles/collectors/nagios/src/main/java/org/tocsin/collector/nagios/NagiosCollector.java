package org.tocsin.collector.nagios;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.osgi.service.component.annotations.Component;
import org.tocsin.api.collector.Collector;
import org.tocsin.api.collector.Probe;
import org.tocsin.api.collector.Settings;

/** Runs the command line of each {@code <Plugin>}. */
@Component
@Collector.Name("nagios")
public final class NagiosCollector implements Collector {
  private static final int MAX_PLUGINS = 256;

  @Override
  public Probe open(Settings specific) {
    List<? extends Settings> elements = specific.children("Plugin");
    if (elements.isEmpty() || elements.size() > MAX_PLUGINS) {
      throw specific.mistake("takes from 1 to " + MAX_PLUGINS + " <Plugin> elements");
    }
    Set<String> names = new HashSet<>();
    for (Settings element : elements) {
      if (!names.add(element.text("Name"))) {
        throw element.mistake("has the Name of an earlier one");
      }
    }
    return new PluginProbe(elements.stream().map(Check::new).toList());
  }
}
