package org.tocsin.collector.host;

import org.osgi.service.component.annotations.Component;
import org.tocsin.api.collector.Collector;
import org.tocsin.api.collector.Probe;
import org.tocsin.api.collector.Settings;

/** Measures CPU, memory, disks and network. OSHI is loaded when the first agent opens. */
@Component
@Collector.Name("host")
public final class HostCollector implements Collector {

  @Override
  public Probe open(Settings specific) {
    return new HostProbe(
        Filter.of(specific, "Disks", ""),
        Filter.of(specific, "Interfaces", "lo\\d*|veth.*|docker.*|br-.*|cali.*|tap.*"));
  }
}
