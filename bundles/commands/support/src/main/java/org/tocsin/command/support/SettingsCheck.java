package org.tocsin.command.support;

import java.io.IOException;
import java.util.Optional;
import org.tocsin.api.command.Health;

/** Reads a Command's settings, to see whether they can be used. */
@FunctionalInterface
public interface SettingsCheck {

  /** Fails, with words for the operator, if a setting is bad. */
  void run() throws IOException;

  /**
   * Returns the health of a Command that holds no connection: down if a setting is bad, and
   * otherwise empty, so that operators see the result of the last attempt.
   */
  static Optional<Health> health(SettingsCheck check) {
    try {
      check.run();
      return Optional.empty();
    } catch (IOException badSetting) {
      return Optional.of(new Health(false, Failures.describe(badSetting)));
    }
  }
}
