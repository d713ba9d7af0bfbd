package org.tocsin.config.read;

import org.tocsin.config.tree.Place;
import org.tocsin.core.definition.DefinitionKind;

/** One definition's use of another. */
public record Reference(String user, Place place, DefinitionKind kind, String name) {}
