package org.tocsin.core.state;

import org.tocsin.core.definition.ModuleType;

/** A module's row. Its last value is in the journal. */
public record StoredModule(
    int id, String agent, String name, ModuleType type, ModuleStatus status) {}
