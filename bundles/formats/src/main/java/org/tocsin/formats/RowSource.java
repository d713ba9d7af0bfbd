package org.tocsin.formats;

import java.io.IOException;
import java.util.Optional;

/** The reader of one format. */
interface RowSource {

  /** See {@link SampleReader#next}. */
  Optional<Row> next() throws IOException;
}
