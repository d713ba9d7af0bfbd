package org.tocsin.core.input;

import java.util.Map;
import java.util.function.Predicate;
import org.tocsin.api.intake.Event;
import org.tocsin.api.intake.Occurrence;
import org.tocsin.api.intake.Sample;
import org.tocsin.core.definition.AgentDefinition;

/** Decides whose a packet is. LogTrend knows an agent by its numbers, whatever it calls itself. */
public final class Addressee {
  private Addressee() {}

  /** Returns the packet under the name of the defined agent with its numbers, if there is one. */
  public static Packet resolve(Packet packet, Map<String, AgentDefinition> defined) {
    AgentDefinition.LogTrendId numbers = packet.description().logTrend();
    if (numbers == null) {
      return packet;
    }
    Predicate<AgentDefinition> hasThem = agent -> numbers.equals(agent.logTrend());
    if (hasThem.test(defined.getOrDefault(packet.agent(), AgentDefinition.DISCOVERED))) {
      return packet;
    }
    return defined.entrySet().stream()
        .filter(agent -> hasThem.test(agent.getValue()))
        .map(Map.Entry::getKey)
        .min(String::compareTo)
        .map(name -> renamed(packet, name))
        .orElse(packet);
  }

  private static Packet renamed(Packet packet, String agent) {
    return new Packet(
        agent,
        packet.learning(),
        packet.description(),
        packet.modules(),
        packet.samples().stream()
            .map(sample -> new Sample(agent, sample.module(), sample.value(), sample.time()))
            .toList(),
        packet.statuses(),
        packet.occurrences().stream().map(occurrence -> renamed(occurrence, agent)).toList());
  }

  private static Occurrence renamed(Occurrence occurrence, String agent) {
    return occurrence instanceof Event event
        ? new Event(
            event.source(),
            event.severity(),
            event.text(),
            agent,
            event.module(),
            event.type(),
            event.tags(),
            event.extraId(),
            event.fields(),
            event.time())
        : occurrence;
  }
}
