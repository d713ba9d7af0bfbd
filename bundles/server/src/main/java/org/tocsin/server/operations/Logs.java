package org.tocsin.server.operations;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tocsin.access.Role;
import org.tocsin.api.Priority;
import org.tocsin.core.view.Page;
import org.tocsin.core.view.Paging;

/** The event log, the audit log and the notices. Listings are newest first. */
public interface Logs {

  @Needs(Role.VIEWER)
  Page<EventView> events(EventFilter filter, Paging paging);

  /** Marks the events with these ids as dealt with, and returns how many were not already. */
  @Needs(Role.OPERATOR)
  int validateEvents(List<Long> ids);

  /** Lists the audit log; of one user unless that is null. */
  @Needs(Role.ADMINISTRATOR)
  Page<AuditView> audit(@Nullable String user, Paging paging);

  /** Lists what the {@code notify} Command has left; for one recipient unless that is null. */
  @Needs(Role.VIEWER)
  Page<NoticeView> notices(@Nullable String recipient, Paging paging);

  /**
   * Narrows the event log. Names are exact, and null means any.
   *
   * @param afterId only events with a higher id, for following the log; 0 for all
   */
  record EventFilter(
      @Nullable String agent,
      @Nullable String module,
      @Nullable String type,
      boolean unvalidatedOnly,
      @Nullable Instant since,
      long afterId) {
    public static final EventFilter ALL = new EventFilter(null, null, null, false, null, 0);
  }

  /** An event. Texts that do not apply are empty. */
  record EventView(
      long id,
      Instant time,
      String type,
      Priority severity,
      String source,
      String agent,
      String module,
      String template,
      String text,
      boolean validated,
      String extraId,
      String tags,
      String comment,
      Map<String, String> fields) {}

  /** Something that somebody did. */
  record AuditView(Instant time, String user, String operation, String text) {}

  /** A message for a user, or for a group if the recipient starts with {@code @}. */
  record NoticeView(Instant time, String recipient, String title, String text) {}
}
