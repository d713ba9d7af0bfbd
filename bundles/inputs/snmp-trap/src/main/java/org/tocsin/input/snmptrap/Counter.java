package org.tocsin.input.snmptrap;

/** What the SNMP trap input counts. The manual explains each. */
enum Counter {
  TRAPS,
  INFORMS,
  REPEATED_INFORMS,
  DISCOVERIES,
  UNKNOWN_COMMUNITY,
  UNKNOWN_USER,
  WRONG_KEY,
  WRONG_SECURITY_LEVEL,
  NOT_IN_TIME_WINDOW,
  MALFORMED,
  DROPPED
}
