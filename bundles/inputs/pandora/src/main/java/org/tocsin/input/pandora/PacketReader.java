package org.tocsin.input.pandora;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tocsin.api.Value;
import org.tocsin.api.intake.Sample;
import org.tocsin.core.definition.AgentDefinition;
import org.tocsin.core.definition.Detail;
import org.tocsin.core.definition.Status;
import org.tocsin.core.input.DescribedModule;
import org.tocsin.core.input.Packet;
import org.tocsin.core.message.Macro;
import org.tocsin.core.text.Names;

/** Turns one {@code agent_data} element into a packet. */
final class PacketReader {
  private static final Map<Detail, String> DETAILS =
      Map.of(
          Detail.ALIAS, "agent_alias",
          Detail.DESCRIPTION, "description",
          Detail.OS, "os_name",
          Detail.CUSTOM_ID, "custom_id",
          Detail.URL, "url_address");
  private static final Map<String, Status> STATUSES =
      Map.of("NORMAL", Status.NORMAL, "WARNING", Status.WARNING, "CRITICAL", Status.CRITICAL);

  private final Element root;
  private final AgentClock clock;
  private final Remarks remarks;
  private final String agent;
  private final Map<String, DescribedModule> modules = new LinkedHashMap<>();
  private final List<Sample> samples = new ArrayList<>();
  private final Map<Integer, Status> statuses = new HashMap<>();

  PacketReader(Element root, AgentClock clock, Remarks remarks) {
    this.root = root;
    this.clock = clock;
    this.remarks = remarks;
    agent = root.attribute("agent_name");
  }

  Packet read() throws BadFileException {
    if (!root.name().equals("agent_data")) {
      throw new BadFileException("the root is " + Names.quote(root.name()) + ", not agent_data");
    }
    Optional<String> fault = Names.fault(agent, Names.MAX_LENGTH);
    if (fault.isPresent()) {
      throw new BadFileException("agent_name " + fault.get());
    }
    AgentDefinition description = describeAgent();
    for (Element module : root.all("module")) {
      readModule(module, description.effectiveInterval());
    }
    return new Packet(
        agent,
        root.attribute("agent_mode").equals("0") ? Packet.Learning.NONE : Packet.Learning.PARTIAL,
        description,
        modules,
        samples,
        statuses,
        new OccurrenceReader(agent, clock.fileTime(), remarks).read(root));
  }

  private AgentDefinition describeAgent() {
    String parent = root.attribute("parent_agent_name");
    Stream<String> secondary = Settings.commaList(root.attribute("secondary_groups")).stream();
    return new AgentDefinition(
        Settings.names(Stream.concat(Stream.of(root.attribute("group")), secondary)),
        Settings.commaList(root.attribute("address")),
        Settings.period(remarks.number("interval", root.attribute("interval"))),
        parent.isEmpty() || parent.equals(agent)
            ? null
            : new AgentDefinition.Parent(parent, false, null),
        null,
        null,
        Set.of(),
        Settings.details(DETAILS, root::attribute, customFields()),
        Map.of());
  }

  private List<Macro> customFields() {
    List<Macro> macros = new ArrayList<>();
    for (Element field : root.within("custom_fields", "field")) {
      String id = field.setting("name").replaceAll("[^\\p{L}\\p{N}]", "");
      if (!id.isEmpty() && macros.size() < Settings.MAX_LIST) {
        macros.add(new Macro("_agentcustomfield_" + id + "_", field.setting("value")));
      }
    }
    return macros;
  }

  private void readModule(Element module, Duration agentInterval) {
    String name = module.setting("name").replaceAll("[\r\n]", "");
    String place = "module " + Names.quote(name);
    Optional<String> fault = Names.fault(name, Names.MAX_MODULE_LENGTH);
    if (fault.isPresent()) {
      remarks.add(place + ": its name " + fault.get());
      return;
    }
    Optional<DescribedModule> described =
        new ModuleReader(module, place, remarks).read(agentInterval);
    if (described.isEmpty()) {
      return;
    }
    modules.putIfAbsent(name, described.get());
    int first = samples.size();
    String stamp = module.setting("timestamp");
    List<Element> list = module.within("datalist", "data");
    if (list.isEmpty()) {
      addSample(name, module.raw("data"), stamp);
    }
    for (Element data : list) {
      String own = data.setting("timestamp");
      addSample(name, data.raw("value"), own.isEmpty() ? stamp : own);
    }
    String stated = module.setting("status");
    Status status = STATUSES.get(stated.toUpperCase(Locale.ROOT));
    if (status != null) {
      IntStream.range(first, samples.size()).forEach(index -> statuses.put(index, status));
    } else if (!stated.isEmpty()) {
      remarks.add(
          place + ", status: " + Names.quote(stated) + " is not NORMAL, WARNING or CRITICAL");
    }
  }

  private void addSample(String module, String value, String stamp) {
    if (value.isEmpty()) {
      return;
    }
    Instant time = clock.fileTime();
    try {
      time = stamp.isEmpty() ? time : clock.read(stamp);
    } catch (DateTimeException e) {
      remarks.add("module " + Names.quote(module) + ", timestamp: " + e.getMessage());
    }
    samples.add(new Sample(agent, module, Value.of(value), time));
  }
}
