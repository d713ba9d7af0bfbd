package org.tocsin.campaign;

/** The two ways of running Tocsin. */
enum Store {
  /** One server. */
  SQLITE,
  /** Two servers on one database. */
  POSTGRESQL
}
