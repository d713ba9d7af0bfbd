package org.tocsin.core.view;

import java.time.Instant;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tocsin.api.Value;
import org.tocsin.core.definition.Flag;
import org.tocsin.core.definition.ModuleType;
import org.tocsin.core.definition.Status;

/**
 * A module.
 *
 * @param variable its name in an equation
 * @param time that of the value
 * @param since when the status last changed
 * @param flags those in force, whether set on it, its agent or its group
 */
public record ModuleView(
    String agent,
    String name,
    String variable,
    ModuleType type,
    Status status,
    @Nullable Value value,
    @Nullable String unit,
    @Nullable Instant time,
    Instant since,
    long intervalSeconds,
    Set<Flag> flags) {}
