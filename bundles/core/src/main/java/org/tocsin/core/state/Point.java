package org.tocsin.core.state;

import org.tocsin.api.Value;

/** A value in a module's history. */
public record Point(long time, Value value) {}
