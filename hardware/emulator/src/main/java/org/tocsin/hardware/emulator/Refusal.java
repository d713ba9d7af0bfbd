package org.tocsin.hardware.emulator;

/** Ends a command with an error instead of OK. */
final class Refusal extends Exception {
  private static final long serialVersionUID = 1L;

  private Refusal(String result) {
    super(result, null, false, false);
  }

  static Refusal plain() {
    return new Refusal("ERROR");
  }

  static Refusal equipment(int code) {
    return new Refusal("+CME ERROR: " + code);
  }

  static Refusal messaging(int code) {
    return new Refusal("+CMS ERROR: " + code);
  }

  /** Returns the final line. Equipment errors have a number only after {@code AT+CMEE=1}. */
  String result(boolean numbered) {
    String result = String.valueOf(getMessage());
    return numbered || !result.startsWith("+CME") ? result : "ERROR";
  }
}
