package org.tocsin.core.state;

import java.util.List;
import org.tocsin.core.message.Macro;

/**
 * What a correlation or trap alert has seen.
 *
 * @param arrivals for each block of its rule, when its latest items came
 * @param agent of the last item, like {@code module} and {@code macros}; empty before the first
 */
public record Evidence(
    List<List<Long>> arrivals, String agent, String module, List<Macro> macros) {}
