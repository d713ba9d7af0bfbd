package org.tocsin.core.evaluator;

import java.util.Set;

/** The history that the evaluator needs to fill its windows: some modules, from a time on. */
public record HistoryRequest(Set<Integer> modules, long from) {}
