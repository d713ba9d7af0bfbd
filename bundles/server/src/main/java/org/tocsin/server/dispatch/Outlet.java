package org.tocsin.server.dispatch;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.tocsin.api.command.Health;
import org.tocsin.api.command.Outcome;
import org.tocsin.core.message.CommandSpec;

/** A Command that this server can send through: its own, or another server's. */
public interface Outlet {
  CommandSpec spec();

  /** Names its bundle, and its server if that is another. */
  String provider();

  /** Returns what the Command says of its channel. It may take a second. */
  Optional<Health> health();

  /** Returns what it said when it was last asked, without waiting. */
  Optional<Health> lastHealth();

  /**
   * Makes one attempt. The result always comes, within the time limit and a little. To complete it
   * from outside interrupts an attempt that this server makes.
   */
  CompletableFuture<Outcome> attempt(Consignment consignment);
}
