package org.tocsin.server.operations;

import java.time.Instant;
import java.util.SortedMap;

/**
 * One of the servers on the database.
 *
 * @param self whether it is the server that answers
 * @param lastSeen by the database's clock, if that is PostgreSQL
 * @param commands the Commands that it has, with what each says of its channel
 * @param filesDiffer whether the definition files on its disk are other than those in force
 */
public record ServerView(
    String name,
    boolean self,
    Role role,
    Instant lastSeen,
    String version,
    SortedMap<String, CommandView.State> commands,
    boolean filesDiffer) {

  /** What a server is doing. */
  public enum Role {
    ACTIVE,
    STANDBY,
    /**
     * It has crashed, is frozen or cannot reach the database. One that was stopped is not listed.
     */
    SILENT
  }
}
