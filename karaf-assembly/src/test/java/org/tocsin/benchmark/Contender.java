package org.tocsin.benchmark;

import java.io.IOException;
import java.net.URL;

/** A running system that takes remote write, and calls a webhook for each value above 90. */
interface Contender extends AutoCloseable {

  URL writeUrl() throws IOException;

  /** Returns the usage of all its processes. */
  Usage usage();

  @Override
  void close() throws IOException;
}
