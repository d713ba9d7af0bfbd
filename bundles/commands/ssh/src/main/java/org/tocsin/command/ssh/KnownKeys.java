package org.tocsin.command.ssh;

import java.util.List;

/** What known_hosts says of one host. */
record KnownKeys(List<HostKey> trusted, List<HostKey> revoked) {

  enum Verdict {
    TRUSTED,
    /** No key is on file for the host. */
    UNKNOWN,
    /** Other keys are on file for the host. */
    CHANGED,
    REVOKED
  }

  Verdict judge(HostKey offered) {
    if (revoked.contains(offered)) {
      return Verdict.REVOKED;
    }
    if (trusted.contains(offered)) {
      return Verdict.TRUSTED;
    }
    return trusted.isEmpty() ? Verdict.UNKNOWN : Verdict.CHANGED;
  }

  boolean hasType(String keyType) {
    return trusted.stream().anyMatch(key -> key.type().equals(keyType));
  }
}
