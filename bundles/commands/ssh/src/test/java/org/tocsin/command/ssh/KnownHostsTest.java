package org.tocsin.command.ssh;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tocsin.command.support.Endpoint;
import org.tocsin.command.support.StateFile;

class KnownHostsTest {
  private static final HostKey OLD = new HostKey("ssh-ed25519", "b2xk");
  private static final HostKey NEW = new HostKey("ssh-ed25519", "bmV3");

  @TempDir Path installation;

  @ParameterizedTest
  @ValueSource(strings = {"Web-1", "web-1:2222", "::1", "[::1]:2222", "192.0.2.1"})
  void findsAHostOnlyAtItsOwnPort(String address) throws IOException {
    KnownHosts hosts = new KnownHosts(installation);
    Endpoint host = Endpoint.parse(address, 22).orElseThrow();
    hosts.trust(host, NEW);
    assertThat(hosts.keysOf(host).trusted()).containsExactly(NEW);
    assertThat(hosts.keysOf(new Endpoint(host.host(), 23)).trusted()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"web-1,web-2", "web-*"})
  void takesOneHostOutOfASharedLine(String names) throws IOException {
    KnownHosts hosts = holding(names + " ssh-ed25519 b2xk\n");
    hosts.trust(new Endpoint("web-1", 22), NEW);
    assertThat(hosts.keysOf(new Endpoint("web-1", 22)).trusted()).containsExactly(NEW);
    assertThat(hosts.keysOf(new Endpoint("web-2", 22)).trusted()).containsExactly(OLD);
  }

  @Test
  void skipsDamagedLinesAndAuthorities() throws IOException {
    KnownHosts hosts =
        holding(
            "damaged\nweb-1 ssh-ed25519\n@cert-authority * ssh-ed25519 bmV3\nweb-1 ssh-ed25519 b2xk");
    assertThat(hosts.keysOf(new Endpoint("web-1", 22)).trusted()).containsExactly(OLD);
  }

  private KnownHosts holding(String text) throws IOException {
    new StateFile(installation, "ssh", "known_hosts").write(text);
    return new KnownHosts(installation);
  }
}
