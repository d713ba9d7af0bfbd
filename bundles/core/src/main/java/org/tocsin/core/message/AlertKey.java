package org.tocsin.core.message;

/** The identity of an alert: a module has one alert per template. */
public record AlertKey(String agent, String module, String template) {
  @Override
  public String toString() {
    return template + " on " + agent + "/" + module;
  }
}
