package org.tocsin.core.view;

import org.tocsin.core.message.AlertKey;
import org.tocsin.core.text.Glob;

/** Narrows a listing or an operation by name. */
public record Selection(Glob agent, Glob module, Glob template) {
  public static final Selection ALL = new Selection(Glob.ALL, Glob.ALL, Glob.ALL);

  /** Returns the selection of one alert. */
  public static Selection of(AlertKey key) {
    return new Selection(
        Glob.exactly(key.agent()), Glob.exactly(key.module()), Glob.exactly(key.template()));
  }

  @Override
  public String toString() {
    return template + " on " + agent + "/" + module;
  }
}
