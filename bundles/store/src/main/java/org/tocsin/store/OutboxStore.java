package org.tocsin.store;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tocsin.core.message.AlertKey;
import org.tocsin.core.message.Notification;
import org.tocsin.core.message.Problem;
import org.tocsin.core.view.Page;
import org.tocsin.core.view.Paging;

/** Notifications, and the attempts at them. */
public interface OutboxStore {

  /** Reads the notifications that have got so far, oldest first. */
  List<Owed> all(Progress progress);

  long count(Progress progress);

  /** Sums up the pending and the failed notifications, leaving out those about one agent. */
  List<Backlog> backlog(String exceptAgent, long failedSince);

  /** Reads the ids of the pending and the failed notifications, oldest first. */
  List<String> undeliveredIds();

  /** Reads at most two notifications whose ids start with a prefix. */
  List<Owed> withIdPrefix(String prefix);

  /** Reads the notifications of one problem, oldest first. */
  List<Owed> ofProblem(AlertKey alert, Problem problem);

  /** Reads an alert's last notifications up to a time, newest first. */
  List<Owed> ofAlert(AlertKey alert, long until, int limit);

  /** Lists the notifications about some agents, or about all given null, newest first. */
  Page<Owed> list(Query query, @Nullable Set<String> agents, Paging paging);

  /** Records the dispatcher's work. Repeating it after a failure does no harm. */
  void update(Update update);

  /**
   * What one Command has not delivered.
   *
   * @param oldestPending the time of the decision; 0 if none is pending
   * @param failedLately the failed ones with an attempt since the time that was asked for
   */
  record Backlog(
      String command, long pending, long oldestPending, long failed, long failedLately) {}

  /** Narrows a listing. Null means any. */
  record Query(
      @Nullable Progress progress,
      @Nullable String command,
      @Nullable String action,
      @Nullable String agent) {}

  /**
   * The dispatcher's work.
   *
   * @param written new notifications, and old ones whose routes have changed
   * @param progress by notification id
   */
  record Update(
      List<Notification> written, List<Attempt> attempts, Map<String, Progress> progress) {}
}
