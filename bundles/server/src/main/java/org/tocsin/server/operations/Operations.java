package org.tocsin.server.operations;

import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import org.tocsin.api.intake.Input;

/**
 * The operations service. It is safe for concurrent use, and is registered even while the server
 * cannot work, so that it can say why.
 *
 * <p>Every method that changes something takes the user's name, returns once the change is on disk,
 * and writes the audit log. Any method may throw {@link OperationException}.
 */
public interface Operations {

  /** Returns why samples are refused just now, or empty if they are accepted. It never blocks. */
  Optional<String> notReady();

  /** Returns the zone in which to show times, and to read those that name none. It never blocks. */
  ZoneId zone();

  /** Returns an overview. It answers even when the store is down. */
  ServerStatus status();

  /** Returns what each input and Collector says of itself, by name. */
  List<Input.Report> inputs();

  Monitoring monitoring();

  Deliveries deliveries();

  Editing definitions();

  Logs logs();

  Backtests backtests();
}
