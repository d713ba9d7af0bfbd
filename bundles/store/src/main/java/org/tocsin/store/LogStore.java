package org.tocsin.store;

import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tocsin.core.message.AlertKey;
import org.tocsin.core.replay.Past;
import org.tocsin.core.state.AuditEntry;
import org.tocsin.core.state.Explanation;
import org.tocsin.core.state.LoggedEvent;
import org.tocsin.core.state.Notice;
import org.tocsin.core.view.Page;
import org.tocsin.core.view.Paging;

/** The event log, the audit log, notices and explanations. Listings are newest first. */
public interface LogStore {

  /** Lists the events of some agents; of all, given null. */
  Page<Numbered> events(EventQuery query, @Nullable Set<String> agents, Paging paging);

  /** Reads the agents of some events, by id. An id that no event has is left out. */
  Map<Long, String> agentsOfEvents(List<Long> ids);

  /** Validates events by id, and returns how many were not already. */
  int validateEvents(List<Long> ids);

  /** Validates a module's events, and returns how many were not already. */
  int validateEvents(String agent, String module);

  /** Lists the audit log; of one user unless that is null. */
  Page<AuditEntry> audit(@Nullable String user, Paging paging);

  void addNotices(List<Notice> notices);

  /** Lists notices; for one recipient unless that is null. */
  Page<Notice> notices(@Nullable String recipient, Paging paging);

  /** Reads the last explanations of an alert, or of a module, up to a time. */
  List<Explanation> explanations(AlertKey alert, long until, int limit);

  /** Reads the events after an id that arrived from outside in a period, oldest first. */
  List<Past.Arrival> arrivals(long afterId, long from, long to, int limit);

  /** Returns when the latest event from outside arrived. */
  OptionalLong lastArrival();

  /** Narrows the event log. Null means any. */
  record EventQuery(
      @Nullable String agent,
      @Nullable String module,
      @Nullable String type,
      boolean unvalidatedOnly,
      long since,
      long afterId) {
    public static final EventQuery ALL = new EventQuery(null, null, null, false, Long.MIN_VALUE, 0);
  }

  /** An event and its id. */
  record Numbered(long id, LoggedEvent event) {}
}
