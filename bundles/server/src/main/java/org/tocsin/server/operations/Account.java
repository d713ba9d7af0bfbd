package org.tocsin.server.operations;

import java.util.List;

/**
 * What happened on one module up to a moment, in plain sentences.
 *
 * @param module empty for the agent's equations and correlations
 * @param sentences its value and status then
 */
public record Account(String agent, String module, List<String> sentences, List<OfAlert> alerts) {

  /** One alert's last decisions and what became of their messages, oldest first. */
  public record OfAlert(String template, List<String> sentences) {}
}
