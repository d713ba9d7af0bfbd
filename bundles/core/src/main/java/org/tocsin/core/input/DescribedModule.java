package org.tocsin.core.input;

import java.util.List;
import org.tocsin.core.definition.ModuleDefinition;

/**
 * A module as its agent describes it.
 *
 * @param templates put on it with their default actions, as far as they are defined
 */
public record DescribedModule(ModuleDefinition definition, List<String> templates) {}
