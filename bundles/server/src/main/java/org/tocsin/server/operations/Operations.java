package org.tocsin.server.operations;

import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import org.tocsin.access.ForbiddenException;
import org.tocsin.access.Role;
import org.tocsin.access.User;
import org.tocsin.api.intake.Input;

/**
 * The operations service. It is safe for concurrent use, and is registered even while the server
 * cannot work, so that it can say why.
 *
 * <p>Every method that changes something returns once the change is on disk, and names the user in
 * the audit log. Any method may throw {@link OperationException}.
 */
public interface Operations {
  /**
   * Returns these operations as a user may use them, which is all that a face ever calls on their
   * behalf. They show only what the user's groups cover, and throw {@link ForbiddenException} for
   * what is beyond the user's role.
   */
  Operations as(User user);

  /** Returns why samples are refused just now, or empty if they are accepted. It never blocks. */
  @Needs
  Optional<String> notReady();

  /** Returns the zone in which to show times, and to read those that name none. It never blocks. */
  @Needs
  ZoneId zone();

  /** Returns an overview. It answers even when the store is down. */
  @Needs(Role.VIEWER)
  ServerStatus status();

  /** Returns what each input and Collector says of itself, by name. */
  @Needs(value = Role.VIEWER, allGroups = true)
  List<Input.Report> inputs();

  /** Returns the server's own figures, in the text format of Prometheus. It never blocks. */
  @Needs(value = Role.VIEWER, allGroups = true)
  String metrics();

  @Needs
  Monitoring monitoring();

  @Needs
  Deliveries deliveries();

  @Needs
  Editing definitions();

  @Needs
  Logs logs();

  @Needs
  Backtests backtests();

  @Needs
  Credentials credentials();
}
