package org.tocsin.command.ssh;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.sshd.client.config.hosts.KnownHostEntry;
import org.apache.sshd.client.config.hosts.KnownHostHashValue;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.tocsin.command.support.Endpoint;
import org.tocsin.command.support.StateFile;

/** The file {@code var/ssh/known_hosts}, in OpenSSH's format. It is read afresh at each use. */
final class KnownHosts {
  private static final Logger LOG = LoggerFactory.getLogger(KnownHosts.class);

  /** Two shell sessions must not lose each other's change. */
  private static final Object WRITING = new Object();

  private final StateFile file;

  KnownHosts(Path installation) {
    file = new StateFile(installation, "ssh", "known_hosts");
  }

  KnownKeys keysOf(Endpoint host) throws IOException {
    List<HostKey> trusted = new ArrayList<>();
    List<HostKey> revoked = new ArrayList<>();
    for (Line line : lines()) {
      if (line.trusts(host)) {
        trusted.add(line.key());
      } else if (line.revokes()) {
        revoked.add(line.key());
      }
    }
    return new KnownKeys(trusted, revoked);
  }

  /** Makes this the host's only key. Every line about other hosts stays as it is. */
  void trust(Endpoint host, HostKey key) throws IOException {
    synchronized (WRITING) {
      StringBuilder text = new StringBuilder();
      for (Line line : lines()) {
        if (!line.trusts(host)) {
          text.append(line.text()).append('\n');
        } else if (line.isShared()) {
          text.append('!')
              .append(pattern(host))
              .append(',')
              .append(line.text().strip())
              .append('\n');
        }
      }
      file.write(text + pattern(host) + " " + key.type() + " " + key.base64() + "\n");
    }
  }

  private List<Line> lines() throws IOException {
    List<Line> lines = new ArrayList<>();
    for (String text : file.read().orElse("").lines().toList()) {
      lines.add(new Line(text, parse(text, lines.size() + 1)));
    }
    return lines;
  }

  private Optional<KnownHostEntry> parse(String text, int number) {
    try {
      return Optional.ofNullable(KnownHostEntry.parseKnownHostEntry(text));
    } catch (IllegalArgumentException e) {
      // As in OpenSSH, one damaged line does not cut off every host.
      LOG.warn("{}:{} is ignored: {}", file, number, e.getMessage());
      return Optional.empty();
    }
  }

  private static String pattern(Endpoint host) {
    return KnownHostHashValue.createHostPattern(name(host), host.port());
  }

  private static String name(Endpoint host) {
    return host.host().toLowerCase(Locale.ROOT);
  }

  /** The entry is empty for a comment, a blank line and a damaged one. */
  private record Line(String text, Optional<KnownHostEntry> entry) {
    boolean trusts(Endpoint host) {
      return entry
          .filter(known -> known.getMarker() == null && known.isHostMatch(name(host), host.port()))
          .isPresent();
    }

    boolean revokes() {
      return entry.filter(known -> "revoked".equals(known.getMarker())).isPresent();
    }

    /** Tells whether the line names several hosts, or has a wildcard. */
    boolean isShared() {
      return text.matches("\\s*\\S*[,*?].*");
    }

    HostKey key() {
      return HostKey.of(entry.orElseThrow().getKeyEntry());
    }
  }
}
