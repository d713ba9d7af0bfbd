package org.tocsin.config;

import java.util.List;
import java.util.Map;
import org.tocsin.core.definition.SourceFile;
import org.tocsin.core.definition.StoredDefinition;
import org.tocsin.core.message.CommandSpec;

/**
 * What a set of definitions is made from.
 *
 * @param commands the Commands that bundles provide, by name
 */
public record Sources(
    List<SourceFile> files, List<StoredDefinition> stored, Map<String, CommandSpec> commands) {}
