package org.tocsin.command.webhook;

import java.util.Optional;
import org.apache.hc.core5.http.Header;
import org.apache.hc.core5.http.HttpResponse;

/**
 * What a server said.
 *
 * @param excerpt as much of the body as was worth waiting for
 */
record Answer(HttpResponse head, String excerpt) {

  int status() {
    return head.getCode();
  }

  Optional<String> header(String name) {
    return Optional.ofNullable(head.getFirstHeader(name)).map(Header::getValue);
  }
}
