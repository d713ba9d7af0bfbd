package org.tocsin.server.cluster;

import java.util.List;
import java.util.function.Function;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.tocsin.core.text.Names;
import org.tocsin.server.operations.ServerView;

/** Logs what changes among the servers. */
final class RosterLog {
  private static final Logger LOG = LoggerFactory.getLogger(RosterLog.class);

  /** Files differ for a moment at every edit, until the active server has reloaded them. */
  private static final int LOOKS_TO_SETTLE = 4;

  private List<String> roles = List.of();
  private List<String> differing = List.of();
  private List<String> reported = List.of();
  private int looks;

  void note(List<ServerView> servers) {
    List<String> now = each(servers, server -> server.name() + " is " + Names.of(server.role()));
    if (!now.equals(roles) && Math.max(now.size(), roles.size()) > 1) {
      LOG.info("Servers: {}", String.join(", ", now));
    }
    roles = now;
    noteFiles(each(servers.stream().filter(ServerView::filesDiffer).toList(), ServerView::name));
  }

  private void noteFiles(List<String> names) {
    looks = names.equals(differing) ? Math.min(looks + 1, LOOKS_TO_SETTLE) : 0;
    differing = names;
    if (looks < LOOKS_TO_SETTLE || names.equals(reported)) {
      return;
    }
    reported = names;
    if (names.isEmpty()) {
      LOG.info("No server's definition files differ from those in force any longer");
    } else {
      LOG.warn("The definition files on {} differ from those in force", String.join(", ", names));
    }
  }

  private static List<String> each(List<ServerView> servers, Function<ServerView, String> line) {
    return servers.stream().map(line).toList();
  }
}
