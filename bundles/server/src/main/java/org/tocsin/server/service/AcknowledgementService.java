package org.tocsin.server.service;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.tocsin.api.command.Acknowledgements;
import org.tocsin.api.intake.UnavailableException;
import org.tocsin.core.evaluator.Controls;
import org.tocsin.core.message.AlertKey;
import org.tocsin.core.message.CommandSpec;
import org.tocsin.core.message.Draft;
import org.tocsin.core.message.Problem;
import org.tocsin.core.view.Selection;
import org.tocsin.server.cluster.Relay;
import org.tocsin.store.Owed;
import org.tocsin.store.StoreException;

/** The {@link Acknowledgements} that two-way channels use. A standby asks the active server. */
@Component
public final class AcknowledgementService implements Acknowledgements {
  private final Parts parts;

  @Activate
  public AcknowledgementService(@Reference Parts parts) {
    this.parts = parts;
  }

  /** Counts every recipient of a firing, since a reply can overtake the record of its delivery. */
  @Override
  public List<String> notified(String code, String command) throws UnavailableException {
    Optional<Relay> relay = parts.cluster().relay();
    if (relay.isPresent()) {
      return relay.get().notified(code, command);
    }
    Optional<Map.Entry<AlertKey, Problem>> open =
        parts.engine().call(transaction -> transaction.evaluator().controls().findProblem(code));
    CommandSpec spec = parts.channels().known().get(command);
    if (open.isEmpty() || spec == null) {
      return List.of();
    }
    try {
      return parts.store().outbox().ofProblem(open.get().getKey(), open.get().getValue()).stream()
          .map(Owed::notification)
          .filter(notification -> notification.route().command().equals(command))
          .flatMap(notification -> new Draft(notification, spec).recipients().stream())
          .distinct()
          .toList();
    } catch (StoreException e) {
      throw new UnavailableException("the store is unavailable: " + e.getMessage(), e);
    }
  }

  @Override
  public Optional<String> acknowledge(String code, String who, String reason)
      throws UnavailableException {
    Optional<Relay> relay = parts.cluster().relay();
    if (relay.isPresent()) {
      return relay.get().acknowledge(code, who, reason);
    }
    return parts
        .engine()
        .call(
            transaction -> {
              Controls controls = transaction.evaluator().controls();
              Optional<AlertKey> alert = controls.findProblem(code).map(Map.Entry::getKey);
              alert.ifPresent(
                  key -> {
                    controls.acknowledge(Selection.of(key), who, reason, null);
                    transaction.audit(
                        who, "acknowledge", key + (reason.isEmpty() ? "" : ": " + reason));
                  });
              return alert.map(AlertKey::toString);
            });
  }
}
