package org.tocsin.store;

import java.time.Duration;
import java.util.List;
import java.util.Map;

/** How the servers on one database know of each other and talk. A standby may use all of it. */
public interface ClusterStore {

  /** Records that this server is there, and returns all that are known, by name. */
  List<Member> attend(Presence presence);

  /** Takes this server off the list. */
  void leave();

  /**
   * Cuts the connection on which this server holds the database, if it does, whatever is using
   * that. Whichever server then claims the database first has it.
   */
  void resign();

  /** Hands an errand to a {@link Member}, and returns its number. */
  long post(long addressee, Errand errand);

  /** Takes what has come for this server. It first waits, up to a limit, for word of something. */
  Mail collect(Duration limit);

  /** Answers an errand that this server has collected. */
  void reply(long errand, Reply reply);

  /** Takes back an errand, and tells whether its addressee has certainly not seen it. */
  boolean recall(long errand);

  /** Errands for this server and replies to its own, by the errand's number. Each comes once. */
  record Mail(Map<Long, Errand> errands, Map<Long, Reply> replies) {}
}
