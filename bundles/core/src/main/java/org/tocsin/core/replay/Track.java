package org.tocsin.core.replay;

import org.jspecify.annotations.Nullable;

/** What one simulation has shown of one subject. */
final class Track {
  final Spans incidents = new Spans();
  final Spans firings = new Spans();
  final Spans recoveries = new Spans();

  Noise noise = Noise.NONE;
  long values;

  /** Null if its series is not kept. */
  @Nullable Trace trace;
}
