package org.tocsin.collector.runtime.run;

import java.io.IOException;
import org.tocsin.collector.runtime.batch.Batch;

/** Where an agent's batches go. All calls come from one thread. */
public interface Sink {

  /** Takes a batch, or says what became of it instead. */
  void accept(Batch batch) throws IOException;

  /** Passes on what it had to hold back, or says why it still cannot. */
  default void retry() throws IOException {}
}
