package org.tocsin.command.snmptrap;

import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.tocsin.command.support.StateFile;
import org.tocsin.command.support.snmp.EngineBoot;
import org.tocsin.command.support.snmp.EngineId;

/**
 * This sender's identity and clock. A receiver silently drops a v3 trap that seems older than the
 * last, so each life of the bundle counts one more boot, on disk, before it sends the first.
 */
final class Engine {
  private final StateFile file;
  private final LongSupplier nanoClock;
  private final long startNanos;
  private @Nullable EngineBoot current;

  Engine(StateFile file, LongSupplier nanoClock) {
    this.file = file;
    this.nanoClock = nanoClock;
    startNanos = nanoClock.getAsLong();
  }

  Duration uptime() {
    return Duration.ofNanos(nanoClock.getAsLong() - startNanos);
  }

  /** Returns this life, with the chosen id if there is one, else the stored one, else a new one. */
  synchronized EngineBoot boot(Optional<EngineId> chosen, int enterpriseNumber) throws IOException {
    if (current == null || !chosen.orElse(current.id()).equals(current.id())) {
      current = EngineBoot.next(file, chosen, enterpriseNumber);
    }
    return current;
  }
}
