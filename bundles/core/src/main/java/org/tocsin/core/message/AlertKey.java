package org.tocsin.core.message;

import org.tocsin.core.text.Names;

/**
 * The identity of an alert: a module has one alert per template.
 *
 * @param module empty for an alert that has no single module
 */
public record AlertKey(String agent, String module, String template) {

  /** Returns a number that stands for this alert in the store and in {@code _id_alert_}. */
  public long id() {
    return Names.fingerprint(agent, module, template);
  }

  @Override
  public String toString() {
    return template + " on " + agent + (module.isEmpty() ? "" : "/" + module);
  }
}
