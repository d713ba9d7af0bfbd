package org.tocsin.server.dispatch;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tocsin.api.command.Message;
import org.tocsin.core.message.Digest;
import org.tocsin.core.message.Draft;

/**
 * A message before it is rendered, which is left to the server whose Command sends it.
 *
 * @param digest what to send in the notification's place, or null
 */
public record Consignment(Draft draft, String recipient, @Nullable Digest digest, Charts charts) {

  /** Creates one whose chart macros are dropped. */
  public Consignment(Draft draft, String recipient, @Nullable Digest digest) {
    this(draft, recipient, digest, (decision, request) -> Optional.empty());
  }

  Message message() {
    return digest != null
        ? draft.digest(recipient, digest)
        : draft.message(recipient, request -> charts.of(draft.notification().decision(), request));
  }
}
