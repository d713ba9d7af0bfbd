package org.tocsin.server.service;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tocsin.core.message.AlertKey;
import org.tocsin.core.state.LoggedEvent;
import org.tocsin.core.view.Page;
import org.tocsin.core.view.Paging;
import org.tocsin.server.operations.Logs;
import org.tocsin.store.LogStore;

/** The {@link Logs} operations. */
final class LogService implements Logs {
  private final Backend backend;

  LogService(Backend backend) {
    this.backend = backend;
  }

  @Override
  public Page<EventView> events(EventFilter filter, Paging paging) {
    long since = filter.since() == null ? Long.MIN_VALUE : filter.since().toEpochMilli();
    LogStore.EventQuery query =
        new LogStore.EventQuery(
            filter.agent(),
            filter.module(),
            filter.type(),
            filter.unvalidatedOnly(),
            since,
            filter.afterId());
    return backend.read(store -> store.logs().events(query, paging)).map(LogService::view);
  }

  @Override
  public int validateEvents(String user, List<Long> ids) {
    int count = backend.read(store -> store.logs().validateEvents(ids));
    if (count > 0) {
      backend.audit(user, "validate", "events " + Backend.enumerate(ids));
    }
    return count;
  }

  @Override
  public Page<AuditView> audit(@Nullable String user, Paging paging) {
    return backend
        .read(store -> store.logs().audit(user, paging))
        .map(
            entry ->
                new AuditView(
                    Instant.ofEpochMilli(entry.time()),
                    entry.user(),
                    entry.operation(),
                    entry.text()));
  }

  @Override
  public Page<NoticeView> notices(@Nullable String recipient, Paging paging) {
    return backend
        .read(store -> store.logs().notices(recipient, paging))
        .map(
            notice ->
                new NoticeView(
                    Instant.ofEpochMilli(notice.time()),
                    notice.recipient(),
                    notice.title(),
                    notice.text()));
  }

  private static EventView view(LogStore.Numbered numbered) {
    LoggedEvent event = numbered.event();
    AlertKey subject = event.subject();
    LoggedEvent.Extras extras = event.extras();
    return new EventView(
        numbered.id(),
        Instant.ofEpochMilli(event.time()),
        event.type(),
        event.severity(),
        event.source(),
        subject.agent(),
        subject.module(),
        subject.template(),
        event.text(),
        event.validation().isValidated(),
        extras.extraId(),
        extras.tags(),
        extras.comment(),
        extras.fields());
  }
}
