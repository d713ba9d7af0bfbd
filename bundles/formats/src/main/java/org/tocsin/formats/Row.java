package org.tocsin.formats;

import org.tocsin.api.intake.Occurrence;
import org.tocsin.api.intake.Sample;

/** One item of the input: a sample, an event or log line, or the reason why it is neither. */
public sealed interface Row {

  /** Returns its place among all rows, from 0. A header and blank rows do not count. */
  long index();

  /** Returns the line on which it starts, from 1. */
  long line();

  /** A sample. The intake may still reject it. */
  record Good(long index, long line, Sample sample) implements Row {}

  /** An event or a log line. */
  record Reported(long index, long line, Occurrence occurrence) implements Row {}

  /** A well-formed item that cannot be used. Reading goes on after it. */
  record Bad(long index, long line, String reason) implements Row {}
}
