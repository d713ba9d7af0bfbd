package org.tocsin.command.support;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads a secret setting, which may say where the secret is instead of holding it. */
public final class Secrets {
  private Secrets() {}

  /**
   * Resolves {@code file:PATH} and {@code env:NAME}. Anything else is the secret itself; {@code
   * text:} escapes one that starts like those. Call it at each use, so that a rotated file applies.
   *
   * @param key the setting's name, for the error
   * @throws IOException if the secret is not where the setting says; the message holds no secret
   */
  public static String resolve(String key, String setting) throws IOException {
    String rest = setting.substring(setting.indexOf(':') + 1);
    if (setting.startsWith("file:")) {
      try {
        return Files.readString(Path.of(rest)).replaceFirst("\\R\\z", "");
      } catch (IOException | IllegalArgumentException e) {
        throw new IOException(
            key + ": cannot read " + rest + " (" + e.getClass().getSimpleName() + ")", e);
      }
    }
    if (setting.startsWith("env:")) {
      String secret = System.getenv(rest);
      if (secret == null) {
        throw new IOException(key + ": the environment variable " + rest + " is not set");
      }
      return secret;
    }
    return setting.startsWith("text:") ? rest : setting;
  }
}
