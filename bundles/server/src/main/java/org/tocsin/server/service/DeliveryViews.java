package org.tocsin.server.service;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tocsin.core.message.CommandSpec;
import org.tocsin.core.message.Decision;
import org.tocsin.core.message.Draft;
import org.tocsin.core.message.Notification;
import org.tocsin.core.message.Route;
import org.tocsin.core.text.Names;
import org.tocsin.server.dispatch.Channels;
import org.tocsin.server.dispatch.Standing;
import org.tocsin.server.operations.DeliveryDetail;
import org.tocsin.server.operations.DeliveryView;
import org.tocsin.store.Owed;
import org.tocsin.store.Progress;

/** Turns a stored notification into a line for each of its recipients. */
final class DeliveryViews {
  private final Channels channels;
  private final Map<String, CommandSpec> commands;

  DeliveryViews(Channels channels) {
    this.channels = channels;
    commands = channels.known();
  }

  List<DeliveryView> of(Owed owed) {
    Map<String, Standing> standings = Standing.of(owed.attempts());
    Map<String, String> destinations = new LinkedHashMap<>();
    standings.forEach(
        (recipient, standing) -> destinations.put(recipient, standing.last().destination()));
    CommandSpec command = commands.get(owed.notification().route().provider());
    if (command != null && owed.progress() == Progress.PENDING) {
      Draft draft = new Draft(owed.notification(), command);
      draft
          .recipients()
          .forEach(recipient -> destinations.put(recipient, draft.destination(recipient)));
    }
    if (destinations.isEmpty()) {
      destinations.put("", "");
    }
    return destinations.entrySet().stream()
        .map(to -> view(owed.notification(), to.getValue(), standings.get(to.getKey())))
        .toList();
  }

  DeliveryDetail detail(Owed owed) {
    return new DeliveryDetail(
        owed.notification().decision().summary(),
        AlertDetails.fields(owed.notification(), commands),
        of(owed),
        owed.attempts().stream()
            .map(
                step ->
                    new DeliveryDetail.AttemptView(
                        Instant.ofEpochMilli(step.time()),
                        step.destination(),
                        Names.of(step.step()),
                        step.detail()))
            .toList());
  }

  private DeliveryView view(Notification notification, String to, @Nullable Standing standing) {
    Decision decision = notification.decision();
    Route route = notification.route();
    DeliveryView.State state = state(route, standing);
    String answer = standing == null ? "" : standing.last().detail();
    return new DeliveryView(
        notification.id(),
        decision.time(),
        decision.kind(),
        decision.alert().agent(),
        decision.alert().module().isEmpty() ? null : decision.alert().module(),
        decision.alert().template(),
        route.action(),
        route.command(),
        to,
        state,
        standing == null ? 0 : standing.sends(),
        standing == null ? null : Instant.ofEpochMilli(standing.last().time()),
        standing != null && state == DeliveryView.State.RETRYING
            ? Instant.ofEpochMilli(standing.last().nextAttempt())
            : null,
        state == DeliveryView.State.WAITING
            ? "the Command " + Names.quote(route.provider()) + " is missing"
            : answer,
        notification.standsInFor());
  }

  private DeliveryView.State state(Route route, @Nullable Standing standing) {
    if (standing != null && (standing.isDelivered() || standing.isFailed())) {
      return standing.isDelivered() ? DeliveryView.State.DELIVERED : DeliveryView.State.FAILED;
    }
    if (channels.outlet(route.provider()).isEmpty()) {
      return DeliveryView.State.WAITING;
    }
    return standing == null || standing.requeued()
        ? DeliveryView.State.QUEUED
        : DeliveryView.State.RETRYING;
  }
}
