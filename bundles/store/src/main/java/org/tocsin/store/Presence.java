package org.tocsin.store;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tocsin.api.command.Health;
import org.tocsin.core.message.CommandSpec;

/**
 * What a server tells the others about itself.
 *
 * @param files a digest of the definition files on its disk
 * @param filesInForce a digest of those that it evaluates by; empty unless it is active
 */
public record Presence(
    String name, String version, String files, String filesInForce, List<Offer> commands) {

  /**
   * A Command that a server has.
   *
   * @param provider its bundle
   * @param health null if the Command reports none
   */
  public record Offer(CommandSpec spec, String provider, @Nullable Health health) {}
}
