package org.tocsin.input.snmptrap;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.snmp4j.smi.OctetString;
import org.tocsin.command.support.Secrets;
import org.tocsin.command.support.Setting;

/** Who may send: communities for versions 1 and 2c, and users for version 3. */
final class Credentials {
  private final List<byte[]> communities = new ArrayList<>();
  private final List<User> users = new ArrayList<>();

  private Credentials() {}

  static Credentials read(Keys keys) throws IOException {
    Credentials credentials = new Credentials();
    for (String prefix : keys.userPrefixes()) {
      User user = User.read(keys, prefix);
      if (credentials.exactly(user.name(), user.engine()).isPresent()) {
        throw new IOException(prefix + "name: another user has the same name and engine_id");
      }
      credentials.users.add(user);
    }
    Setting list = keys.get("communities").or(credentials.users.isEmpty() ? "public" : "");
    for (String entry : list.text().split(",", -1)) {
      Secrets.resolve(list.key(), entry.strip())
          .lines()
          .filter(community -> !community.isEmpty())
          .forEach(community -> credentials.communities.add(community.getBytes(UTF_8)));
    }
    return credentials;
  }

  boolean hasCommunity(byte[] community) {
    return communities.stream().anyMatch(known -> MessageDigest.isEqual(known, community));
  }

  /** Returns the user of that engine, else the one of that name who may be on any. */
  Optional<User> user(OctetString name, OctetString engine) {
    return exactly(name, Optional.of(engine)).or(() -> exactly(name, Optional.empty()));
  }

  private Optional<User> exactly(OctetString name, Optional<OctetString> engine) {
    return users.stream()
        .filter(user -> user.name().equals(name) && user.engine().equals(engine))
        .findFirst();
  }
}
