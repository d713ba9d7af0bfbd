package org.tocsin.campaign;

import java.io.IOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Enters a cut each time that a ready server loses its store. A full disk does that again and
 * again, since it still takes the small commit with which a server becomes ready.
 */
final class StoreFailures {
  private static final Pattern FAILURE = Pattern.compile("(?s)Ready, on .*?Samples are refused");

  private final Site site;
  private final Map<Node, Long> seen = new HashMap<>();
  private Duration lastLook;

  StoreFailures(Site site) throws IOException {
    this.site = site;
    lastLook = site.ledger.now();
    for (Node node : site.nodes) {
      seen.put(node, count(node));
    }
  }

  /** Enters those since the last look. */
  void look() throws IOException {
    Duration now = site.ledger.now();
    for (Node node : site.nodes) {
      long count = count(node);
      if (seen.put(node, count) < count) {
        site.cut(node, lastLook);
      }
    }
    lastLook = now;
  }

  private static long count(Node node) throws IOException {
    return FAILURE.matcher(node.installation().console()).results().count();
  }
}
