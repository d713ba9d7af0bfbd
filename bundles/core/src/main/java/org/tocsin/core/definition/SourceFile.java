package org.tocsin.core.definition;

import java.util.Locale;

/**
 * A file of definitions, or one that they refer to, under the name that messages give it.
 *
 * @param guessed whether it was read as Windows-1252 without saying that it is
 */
public record SourceFile(String name, String text, boolean guessed) {

  public SourceFile(String name, String text) {
    this(name, text, false);
  }

  /** Tells whether a file is there only for definitions to refer to. */
  public static boolean isAttachment(String name) {
    return name.toLowerCase(Locale.ROOT).endsWith(".ics");
  }
}
