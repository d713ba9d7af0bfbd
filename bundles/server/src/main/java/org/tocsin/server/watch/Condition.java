package org.tocsin.server.watch;

/**
 * How the server is doing at one moment.
 *
 * @param reason why it is failing, as a clause; else empty
 * @param failures how often the engine has failed, so that no failure slips between two looks
 */
record Condition(State state, String reason, long failures) {

  enum State {
    STARTING,
    ACTIVE,
    /** Its database answers, and another server evaluates. */
    STANDBY,
    /** It can neither evaluate nor tell that another server does. */
    FAILING
  }
}
