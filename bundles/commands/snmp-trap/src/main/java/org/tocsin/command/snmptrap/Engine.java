package org.tocsin.command.snmptrap;

import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import java.util.function.LongSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tocsin.command.support.StateFile;

/**
 * This sender's identity and clock. A receiver silently drops a v3 trap that seems older than the
 * last, so each life of the bundle counts one more boot, on disk, before it sends the first.
 */
final class Engine {
  private static final Pattern STORED =
      Pattern.compile("engine_id\\s*=\\s*(\\S+)\\s+boots\\s*=\\s*([0-9]{1,9})\\s*");

  /** One life of the engine. */
  record Boot(EngineId id, int count) {}

  private final StateFile file;
  private final LongSupplier nanoClock;
  private final long startNanos;
  private @Nullable Boot current;

  Engine(StateFile file, LongSupplier nanoClock) {
    this.file = file;
    this.nanoClock = nanoClock;
    startNanos = nanoClock.getAsLong();
  }

  Duration uptime() {
    return Duration.ofNanos(nanoClock.getAsLong() - startNanos);
  }

  /** Returns this life, with the chosen id if there is one, else the stored one, else a new one. */
  synchronized Boot boot(Optional<EngineId> chosen, int enterpriseNumber) throws IOException {
    if (current != null && chosen.orElse(current.id()).equals(current.id())) {
      return current;
    }
    Optional<Boot> last = stored();
    Boot next =
        new Boot(
            chosen.or(() -> last.map(Boot::id)).orElseGet(() -> EngineId.random(enterpriseNumber)),
            last.map(Boot::count).orElse(0) + 1);
    file.write("engine_id = " + next.id() + "\nboots = " + next.count() + "\n");
    current = next;
    return next;
  }

  private Optional<Boot> stored() throws IOException {
    Optional<String> text = file.read();
    if (text.isEmpty()) {
      return Optional.empty();
    }
    Matcher fields = STORED.matcher(text.get());
    Optional<EngineId> id = fields.matches() ? EngineId.parse(fields.group(1)) : Optional.empty();
    if (id.isEmpty()) {
      // Starting afresh would make every receiver drop the traps without a word.
      throw new IOException(file + " must hold the lines 'engine_id = HEX' and 'boots = NUMBER'");
    }
    return Optional.of(new Boot(id.get(), Integer.parseInt(fields.group(2))));
  }
}
