package org.tocsin.core.definition;

import java.util.Set;

/** What is said of a group of agents. A group can be used without being defined. */
public record Group(String name, Set<Flag> flags, Details details) {}
