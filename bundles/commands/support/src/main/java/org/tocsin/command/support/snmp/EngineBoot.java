package org.tocsin.command.support.snmp;

import java.io.IOException;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tocsin.command.support.StateFile;

/** One life of an engine. Peers silently drop messages whose count of boots has gone back. */
public record EngineBoot(EngineId id, int count) {
  private static final Pattern STORED =
      Pattern.compile("engine_id\\s*=\\s*(\\S+)\\s+boots\\s*=\\s*([0-9]{1,9})\\s*");

  /** Starts a life, on disk first, with the chosen id, else the stored one, else a new one. */
  public static EngineBoot next(StateFile file, Optional<EngineId> chosen, int enterpriseNumber)
      throws IOException {
    Optional<EngineBoot> last = stored(file);
    EngineId id =
        chosen
            .or(() -> last.map(EngineBoot::id))
            .orElseGet(() -> EngineId.random(enterpriseNumber));
    int count = last.map(EngineBoot::count).orElse(0) + 1;
    file.write("engine_id = " + id + "\nboots = " + count + "\n");
    return new EngineBoot(id, count);
  }

  private static Optional<EngineBoot> stored(StateFile file) throws IOException {
    Optional<String> text = file.read();
    if (text.isEmpty()) {
      return Optional.empty();
    }
    Matcher fields = STORED.matcher(text.get());
    Optional<EngineId> id = fields.matches() ? EngineId.parse(fields.group(1)) : Optional.empty();
    if (id.isEmpty()) {
      // Starting afresh would make every peer drop the messages without a word.
      throw new IOException(file + " must hold the lines 'engine_id = HEX' and 'boots = NUMBER'");
    }
    return Optional.of(new EngineBoot(id.get(), Integer.parseInt(fields.group(2))));
  }
}
