package org.tocsin.server.service;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tocsin.access.User;
import org.tocsin.core.message.AlertKey;
import org.tocsin.core.state.LoggedEvent;
import org.tocsin.core.state.Notice;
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
    Set<String> agents = backend.agentsInSight();
    return backend.read(store -> store.logs().events(query, agents, paging)).map(LogService::view);
  }

  @Override
  public int validateEvents(List<Long> named) {
    List<Long> ids = inSight(named);
    int count = backend.read(store -> store.logs().validateEvents(ids));
    if (count > 0) {
      backend.audit("validate", "events " + Backend.enumerate(ids));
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
        .read(
            store ->
                backend.user().hasGroups()
                    ? ownNotices(store.logs(), recipient, paging)
                    : store.logs().notices(recipient, paging))
        .map(
            notice ->
                new NoticeView(
                    Instant.ofEpochMilli(notice.time()),
                    notice.recipient(),
                    notice.title(),
                    notice.text()));
  }

  private List<Long> inSight(List<Long> ids) {
    Set<String> agents = backend.agentsInSight();
    if (agents == null) {
      return ids;
    }
    Map<Long, String> about = backend.read(store -> store.logs().agentsOfEvents(ids));
    return ids.stream().filter(id -> agents.contains(about.getOrDefault(id, ""))).toList();
  }

  /** Merges the notices for the user and those for the user's groups. */
  private Page<Notice> ownNotices(LogStore logs, @Nullable String recipient, Paging paging) {
    User user = backend.user();
    Paging upToTheEnd =
        new Paging(0, (int) Math.min((long) paging.offset() + paging.limit(), Paging.MAX_LIMIT));
    List<Page<Notice>> pages =
        Stream.concat(Stream.of(user.name()), user.groups().stream().map(group -> "@" + group))
            .filter(name -> recipient == null || recipient.equals(name))
            .map(name -> logs.notices(name, upToTheEnd))
            .toList();
    return new Page<>(
        pages.stream()
            .flatMap(page -> page.items().stream())
            .sorted(Comparator.comparingLong(Notice::time).reversed())
            .skip(paging.offset())
            .limit(paging.limit())
            .toList(),
        paging.offset(),
        pages.stream().mapToLong(Page::total).sum());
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
