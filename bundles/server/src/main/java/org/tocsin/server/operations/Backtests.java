package org.tocsin.server.operations;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.tocsin.access.Role;
import org.tocsin.core.definition.SourceFile;
import org.tocsin.core.replay.Study;
import org.tocsin.core.text.Glob;

/** Runs definitions over stored history. Nothing is sent or stored, and one runs at a time. */
public interface Backtests {

  /**
   * Runs one on the caller's thread.
   *
   * @throws CancellationException once the listener says so, or the thread is interrupted
   */
  @Needs(Role.VIEWER)
  Study run(Request request, Listener listener);

  /**
   * What to run.
   *
   * @param draft null to run only the live definitions
   * @param from null for {@link Backtest#DEFAULT_SPAN} before the end
   * @param to null for the time of the newest value of the chosen modules
   * @param draws whether the study is to have plots
   */
  record Request(
      Glob agent,
      Glob module,
      @Nullable Draft draft,
      @Nullable Instant from,
      @Nullable Instant to,
      boolean draws) {}

  /** Definitions that are not in force. */
  sealed interface Draft {
    /** Tells whether it is a whole set, and is not to be laid over the live one. */
    boolean whole();

    /** A file or a folder on the server. */
    record At(Path path, boolean whole) implements Draft {}

    /** The text of one file. */
    record Of(SourceFile file, boolean whole) implements Draft {}
  }

  /** Whoever waits for the result. */
  interface Listener {
    /**
     * Is called a few times a second, and says whether the result is still wanted.
     *
     * @param share how much of the period is done, from 0 to 1
     */
    boolean stillWaits(Duration elapsed, double share);
  }
}
