package org.tocsin.input.syslog;

/** What the syslog input counts. The manual explains each. */
enum Counter {
  MESSAGES,
  UNPARSED,
  TRUNCATED,
  BAD_FRAMES,
  DROPPED,
  REFUSED_CONNECTIONS,
  IDLE_CONNECTIONS
}
