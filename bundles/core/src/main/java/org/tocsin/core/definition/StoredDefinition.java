package org.tocsin.core.definition;

/**
 * A definition that was made in the shell or over HTTP.
 *
 * @param yaml one item of its kind's list
 */
public record StoredDefinition(DefinitionKind kind, String name, String yaml) {}
