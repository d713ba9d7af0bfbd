package org.tocsin.server.dispatch;

import java.util.Optional;
import org.tocsin.api.command.Chart;
import org.tocsin.core.message.ChartRequest;
import org.tocsin.core.message.Decision;

/** Where the history for chart macros comes from. It is called on a sending thread. */
public interface Charts {

  /** Returns the chart that ends at a decision; empty if it cannot be had. */
  Optional<Chart> of(Decision decision, ChartRequest request);
}
