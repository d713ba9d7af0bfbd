package org.tocsin.core.view;

import java.time.Instant;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tocsin.core.definition.AgentDefinition;
import org.tocsin.core.definition.Flag;
import org.tocsin.core.definition.Status;

/** An agent. Its status is the worst of its modules'. */
public record AgentView(
    String name,
    @Nullable String group,
    Status status,
    int modules,
    int firedAlerts,
    @Nullable Instant lastContact,
    @Nullable String parent,
    AgentDefinition.@Nullable LogTrendId logtrend,
    Set<Flag> flags) {}
