package org.tocsin.server.watch;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.tocsin.api.command.Health;
import org.tocsin.core.message.CommandSpec;
import org.tocsin.core.message.Draft;
import org.tocsin.core.message.Notification;
import org.tocsin.core.text.Names;
import org.tocsin.server.builtin.Records;
import org.tocsin.server.dispatch.Channel;
import org.tocsin.server.dispatch.Courier;
import org.tocsin.server.service.Parts;

/** Tells one action, without the store, that the server cannot work, and that it works again. */
final class LastResort {
  private static final Logger LOG = LoggerFactory.getLogger(LastResort.class);

  /** After a start, a Command is not missed before its bundle has had this long to come up. */
  private static final long BOOT = Duration.ofSeconds(20).toMillis();

  /** After this, retries are so far apart that a few seconds no longer matter. */
  private static final long FRESH = Duration.ofMinutes(5).toMillis();

  private static final Set<String> NEED_THE_STORE =
      Records.STORE_COMMANDS.stream()
          .map(type -> CommandSpec.declaredBy(type).name())
          .collect(Collectors.toUnmodifiableSet());

  private final Parts parts;
  private final long start;
  private final Outage outage;
  private final LastResortRoutes routes;
  private final Courier courier;

  /** Holds the firing that is owed a recovery, since a restart is often how an outage ends. */
  private final KeptNotification unanswered;

  private Optional<Notification> open;

  /** A firing from before the start may never have got through, so it does not count here. */
  private boolean told;

  private long freshUntil;

  private volatile List<String> faults = List.of();

  LastResort(Parts parts, long start) {
    this.parts = parts;
    this.start = start;
    outage = new Outage(start);
    routes = new LastResortRoutes(parts);
    courier = new Courier(parts.channels());
    unanswered = new KeptNotification(parts.stateFolder().resolve("last-resort-open.json"));
    open = unanswered.read();
  }

  /** Takes a look at the server, and sends what is due. */
  void turn(Condition condition, long now) {
    Outage.Phase phase = outage.observe(condition, now);
    Optional<Notification> before = open;
    if (phase == Outage.Phase.LOST && !told) {
      routes.current().ifPresent(action -> raise(action, now));
    } else if (phase == Outage.Phase.SOUND) {
      open.ifPresent(firing -> clear(firing, now));
    }
    courier.turn(now);
    // Only after the send has started: the disk may be what hangs.
    if (!open.equals(before)) {
      freshUntil = now + FRESH;
      remember();
    }
  }

  /** Looks for what would keep the action from working. It may run beside {@link #turn}. */
  void inspect(long now) {
    List<String> found = new ArrayList<>();
    routes.refresh().ifPresent(found::add);
    for (Optional<Notification> link = routes.current().map(Bulletins::specimen);
        link.isPresent();
        link = link.get().fallback()) {
      String action = Names.quote(link.get().route().action());
      fault(link.get(), now).ifPresent(why -> found.add(action + " cannot be told: " + why));
    }
    List<String> current = found.stream().map(fault -> "last_resort: " + fault).toList();
    current.stream().filter(fault -> !faults.contains(fault)).forEach(LOG::warn);
    faults = current;
  }

  boolean hasFreshMessage(long now) {
    return now < freshUntil;
  }

  List<String> faults() {
    return faults;
  }

  private void raise(Bulletins action, long now) {
    Notification firing = action.lost(outage.since(), outage.reason(), now);
    LOG.warn("Telling {}: {}", firing.route().action(), firing.decision().reason());
    courier.admit(firing, now);
    open = Optional.of(firing);
    told = true;
  }

  /** The recovery goes to whoever got the firing, whatever has been defined since. */
  private void clear(Notification firing, long now) {
    Notification recovery =
        new Bulletins(parts.cluster().name(), firing.routes(), parts.zone())
            .back(firing.decision().problem(), outage.lastDoubt(), now);
    LOG.info("Telling {}: {}", recovery.route().action(), recovery.decision().reason());
    courier.admit(recovery, now);
    open = Optional.empty();
    told = false;
  }

  private void remember() {
    try {
      unanswered.keep(open);
    } catch (IOException e) {
      LOG.info("A restart would forget what the last-resort action was told: {}", e.getMessage());
    }
  }

  private Optional<String> fault(Notification specimen, long now) {
    String provider = specimen.route().provider();
    String command = "the Command " + Names.quote(provider);
    if (NEED_THE_STORE.contains(provider)) {
      return Optional.of(command + " writes to the database");
    }
    boolean booting = Math.abs(now - start) < BOOT;
    Optional<Channel> channel = parts.channels().find(provider);
    if (channel.isEmpty()) {
      return booting ? Optional.empty() : Optional.of(command + " is not deployed");
    }
    return new Draft(specimen, channel.get().spec())
        .defect()
        .or(
            () ->
                channel
                    .get()
                    .health()
                    .filter(health -> !health.up() && !booting)
                    .map(Health::detail)
                    .map(detail -> command + " is down: " + detail));
  }
}
