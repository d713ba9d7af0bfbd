package org.tocsin.core.evaluator;

import java.util.List;
import org.tocsin.core.message.Macro;

/**
 * What the macros of a decision are about.
 *
 * @param module the alert's own or, for an alert on occurrences, that of the last one
 * @param macros values that come before all others
 */
record Cause(LiveModule module, List<Macro> macros) {}
