package org.tocsin.access.settings;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Dictionary;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.osgi.framework.FrameworkUtil;

class SecretConcealerTest {
  @TempDir private Path data;
  private SecretConcealer concealer;

  @BeforeEach
  void create() {
    concealer = new SecretConcealer(data.resolve("secrets"));
  }

  @ParameterizedTest
  @CsvSource({
    "command.mail, password, 'sésame ', sésame",
    "command.mail, oauth_client_secret, 'text:env:x ', 'env:x '",
    "command.sms, modem.backup.pin, 0042, 0042",
    "command.snmp~trap, community, private, private",
    "command.webhook, profile.chat.header.X-Api-Key, k3y, k3y",
    "heartbeat, url, https://example.org/k3y, https://example.org/k3y",
    "input.pandora, password, sesame, sesame"
  })
  void movesASecretToAFileForTheOwnerAlone(String plugin, String key, String value, String secret)
      throws IOException {
    String seen = seen(plugin, key, value);

    assertThat(seen).startsWith("file:");
    Path file = Path.of(seen.substring("file:".length()));
    assertThat(Files.readString(file)).isEqualTo(secret + "\n");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-------");
  }

  @ParameterizedTest
  @CsvSource({
    "command.mail, password, file:/etc/password",
    "command.mail, password, env:PASSWORD",
    "command.mail, password, ''",
    "command.mail, oauth_token_url, https://example.org",
    "heartbeat, interval, 1m",
    "command.pager, password, sesame"
  })
  void leavesTheRestAlone(String plugin, String key, String value) {
    assertThat(seen(plugin, key, value)).isEqualTo(value);
  }

  @Test
  void concealsEachEntryOfAList() {
    assertThat(seen("input.snmp~trap", "communities", "north, env:SOUTH, west"))
        .matches("file:[^,]+,env:SOUTH,file:[^,]+");
  }

  @Test
  void theReferenceChangesExactlyWhenTheSecretDoes() {
    assertThat(seen("command.ssh", "password", "one"))
        .isEqualTo(seen("command.ssh", "password", "one"))
        .isNotEqualTo(seen("command.ssh", "password", "two"));
  }

  @Test
  void aSecretStillWorksIfNoFileCanBeWritten() throws IOException {
    Files.createFile(data.resolve("secrets"));
    assertThat(seen("command.mail", "password", "sesame")).isEqualTo("sesame");
  }

  private String seen(String plugin, String key, String value) {
    Dictionary<String, Object> settings =
        FrameworkUtil.asDictionary(
            new HashMap<>(Map.of("service.pid", "org.tocsin." + plugin, key, value)));
    concealer.modifyConfiguration(null, settings);
    return (String) settings.get(key);
  }
}
