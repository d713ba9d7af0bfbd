package org.tocsin.server.operations;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tocsin.access.Role;
import org.tocsin.core.message.Fields;
import org.tocsin.core.view.Page;
import org.tocsin.core.view.Paging;
import org.tocsin.store.Progress;

/** The outbox, and the Commands that empty it. An id may be cut to its first six characters. */
public interface Deliveries {

  /** Lists the Commands that are deployed, defined by a run line, or named but missing. */
  @Needs(Role.VIEWER)
  List<CommandView> commands();

  /**
   * Lists deliveries, newest first. The paging counts notifications, each of which has a line for
   * every recipient.
   */
  @Needs(Role.VIEWER)
  Page<DeliveryView> list(Filter filter, Paging paging);

  /** Returns a notification's text and every attempt at it. */
  @Needs(Role.VIEWER)
  DeliveryDetail show(String id);

  /**
   * Queues failed deliveries again, with their actions as they are defined now, and makes pending
   * ones due at once.
   *
   * @param ids none for all
   * @param force whether to resend a firing even though its recovery has been delivered
   */
  @Needs(Role.OPERATOR)
  Retried retry(List<String> ids, boolean force);

  /** Gives up pending deliveries. They stay listed as failed. Returns how many there were. */
  @Needs(Role.OPERATOR)
  int cancel(List<String> ids);

  /**
   * Sends a test message at once, past the outbox, and returns each recipient's answer.
   *
   * @param name of an action or, if there is no such action, of a Command
   * @param fields replace the action's own
   */
  @Needs(Role.OPERATOR)
  List<Trial> sendTest(String name, Fields fields);

  /** Narrows the listing. Names are exact, and null means any. */
  record Filter(
      @Nullable Progress progress,
      @Nullable String command,
      @Nullable String action,
      @Nullable String agent) {
    public static final Filter ALL = new Filter(null, null, null, null);
  }

  /**
   * What a retry did.
   *
   * @param skipped a line for each delivery that was left alone, with the reason
   */
  record Retried(int queued, List<String> skipped) {}

  /**
   * The answer to a test message.
   *
   * @param outcome {@code delivered}, {@code retry_later}, {@code rejected} or {@code unknown}
   */
  record Trial(String to, boolean delivered, String outcome, String detail, long durationMillis) {}
}
