package org.tocsin.cli.agent;

import java.io.IOException;
import org.tocsin.collector.runtime.batch.Wire;

/** The way to the server. */
interface Uplink {

  /** Sends batches, one a line, and returns only if the server has stored them. */
  Wire.Answer post(String body) throws IOException;
}
