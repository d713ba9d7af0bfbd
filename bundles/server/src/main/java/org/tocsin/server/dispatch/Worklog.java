package org.tocsin.server.dispatch;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.tocsin.core.message.Notification;
import org.tocsin.store.Attempt;
import org.tocsin.store.OutboxStore;
import org.tocsin.store.Progress;

/** The dispatcher's work that the store does not have yet. */
final class Worklog {
  /** While the store is down, mere retries stop being recorded beyond this. */
  private static final int MAX_ATTEMPTS = 200_000;

  private final List<Notification> written = new ArrayList<>();
  private final Set<Handover> handovers = new HashSet<>();
  private final List<Attempt> attempts = new ArrayList<>();
  private final Map<String, Progress> progress = new LinkedHashMap<>();

  void write(Notification notification) {
    written.add(notification);
    Handover.madeBy(notification).ifPresent(handovers::add);
  }

  void add(Attempt attempt) {
    if (attempts.size() < MAX_ATTEMPTS || attempt.nextAttempt() == 0) {
      attempts.add(attempt);
    }
  }

  void set(String id, Progress reached) {
    progress.put(id, reached);
  }

  boolean has(Handover handover) {
    return handovers.contains(handover);
  }

  boolean isEmpty() {
    return written.isEmpty() && attempts.isEmpty() && progress.isEmpty();
  }

  /** Hands everything to the store, and forgets it only if that succeeds. */
  void flush(Consumer<OutboxStore.Update> store) {
    if (!isEmpty()) {
      store.accept(
          new OutboxStore.Update(
              List.copyOf(written), List.copyOf(attempts), Map.copyOf(progress)));
      written.clear();
      handovers.clear();
      attempts.clear();
      progress.clear();
    }
  }
}
