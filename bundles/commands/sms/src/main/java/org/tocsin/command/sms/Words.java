package org.tocsin.command.sms;

import java.util.Locale;

/** Spells values for operators. */
public final class Words {
  private Words() {}

  /** Spells a constant as settings, samples and listings do. */
  public static String lower(Object constant) {
    return constant.toString().toLowerCase(Locale.ROOT);
  }

  /** Keeps a stranger's text on one line, with nothing in it that a terminal would act on. */
  static String oneLine(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]+", " ").strip();
  }
}
