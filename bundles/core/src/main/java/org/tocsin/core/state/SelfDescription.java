package org.tocsin.core.state;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tocsin.core.definition.AgentDefinition;
import org.tocsin.core.input.DescribedModule;
import org.tocsin.core.input.Packet;

/**
 * What an agent has said of itself.
 *
 * @param description null if it is forgotten
 */
public record SelfDescription(
    String agent,
    Packet.Learning learning,
    @Nullable AgentDefinition description,
    Map<String, DescribedModule> modules) {}
