package org.tocsin.command.webhook;

import static java.util.Objects.requireNonNullElse;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.Locale;
import java.util.Optional;

/** The part of a URL that says who receives a request. It is fit to show. */
record Origin(String scheme, String host, int port) {
  /** Returns the origin of an absolute HTTP or HTTPS URL, and nothing for any other. */
  static Optional<Origin> of(URI url) {
    String scheme = requireNonNullElse(url.getScheme(), "").toLowerCase(Locale.ROOT);
    int usualPort = scheme.equals("https") ? 443 : 80;
    int port = url.getPort() < 0 ? usualPort : url.getPort();
    if (url.getHost() == null
        || port > 65_535
        || !(scheme.equals("http") || scheme.equals("https"))) {
      return Optional.empty();
    }
    return Optional.of(new Origin(scheme, url.getHost().toLowerCase(Locale.ROOT), port));
  }

  static Optional<Origin> parse(String url) {
    try {
      return of(new URI(url));
    } catch (URISyntaxException e) {
      return Optional.empty();
    }
  }

  @Override
  public String toString() {
    return scheme + "://" + host + ":" + port;
  }
}
