package org.tocsin.collector.runtime.server;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tocsin.api.Value;
import org.tocsin.api.collector.Data;
import org.tocsin.api.intake.Event;
import org.tocsin.api.intake.Occurrence;
import org.tocsin.api.intake.Sample;
import org.tocsin.collector.runtime.batch.Batch;
import org.tocsin.config.logtrend.agent.AlarmEvents;
import org.tocsin.core.definition.AgentDefinition;
import org.tocsin.core.definition.Conversion;
import org.tocsin.core.definition.Detail;
import org.tocsin.core.definition.Details;
import org.tocsin.core.definition.ModuleDefinition;
import org.tocsin.core.definition.ModuleType;
import org.tocsin.core.definition.Status;
import org.tocsin.core.definition.StatusRules;
import org.tocsin.core.input.DescribedModule;
import org.tocsin.core.input.Packet;

/** Puts batches into the intake's terms. */
final class Packets {
  private Packets() {}

  /** Joins batches that have one origin, so that they share a commit. */
  static Packet of(List<Batch> batches) {
    Batch.Origin agent = batches.get(0).agent();
    Map<String, DescribedModule> modules = new LinkedHashMap<>();
    List<Sample> samples = new ArrayList<>();
    Map<Integer, Status> statuses = new HashMap<>();
    List<Occurrence> events = new ArrayList<>();
    for (Batch batch : batches) {
      for (Batch.Reading reading : batch.data()) {
        modules.put(reading.name(), module(reading));
        if (reading.hasValue()) {
          if (reading.status() != null) {
            statuses.put(samples.size(), Status.valueOf(reading.status().name()));
          }
          samples.add(new Sample(agent.name(), reading.name(), value(reading), batch.time()));
        }
      }
      batch.alarms().forEach(alarm -> events.add(event(batch, alarm)));
    }
    return new Packet(
        agent.name(), Packet.Learning.FULL, description(agent), modules, samples, statuses, events);
  }

  private static AgentDefinition description(Batch.Origin agent) {
    return new AgentDefinition(
        List.of(),
        List.of(),
        Duration.ofSeconds(agent.interval()),
        null,
        null,
        new AgentDefinition.LogTrendId(agent.source(), agent.number()),
        Set.of(),
        Details.NONE,
        Map.of());
  }

  private static DescribedModule module(Batch.Reading reading) {
    boolean numeric = reading.type() == Data.Type.INTEGER || reading.type() == Data.Type.REAL;
    boolean unitless = reading.unit().isEmpty() || reading.unit().equals("none");
    return new DescribedModule(
        new ModuleDefinition(
            Conversion.plain(numeric ? ModuleType.NUMBER : ModuleType.TEXT),
            StatusRules.NONE,
            false,
            null,
            Set.of(),
            List.of(),
            unitless ? Details.NONE : new Details(Map.of(Detail.UNIT, reading.unit()), List.of()),
            ""),
        List.of());
  }

  private static Value value(Batch.Reading reading) {
    Double number = reading.number();
    return number == null ? Value.of(requireNonNull(reading.text())) : Value.of(number);
  }

  private static Event event(Batch batch, Batch.Raised alarm) {
    Batch.Origin agent = batch.agent();
    return new Event(
        "collector",
        AlarmEvents.priority(alarm.level()),
        alarm.words(),
        agent.name(),
        "",
        AlarmEvents.TYPE,
        "",
        "",
        Map.of(
            AlarmEvents.ALARM, alarm.name(),
            AlarmEvents.NUMBERS, AlarmEvents.numbers(agent.source(), agent.number()),
            AlarmEvents.ELEMENT, alarm.element()),
        batch.time());
  }
}
