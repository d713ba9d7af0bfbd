package org.tocsin.access.settings;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Dictionary;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.osgi.framework.FrameworkUtil;

class Utf8SettingsTest {
  @ParameterizedTest
  @ValueSource(strings = {"plain", "pä ss", "Équipe 磁盘 😀"})
  void readsUtf8AndLeavesWhatIsAlreadyRight(String text) {
    assertThat(modified("org.tocsin.command.mail", asKarafReads(text))).isEqualTo(text);
    assertThat(modified("org.tocsin.command.mail", text)).isEqualTo(text);
  }

  @Test
  void leavesKarafsOwnSettings() {
    assertThat(modified("org.apache.karaf.shell", asKarafReads("é"))).isEqualTo(asKarafReads("é"));
  }

  private static String asKarafReads(String text) {
    return new String(text.getBytes(UTF_8), ISO_8859_1);
  }

  private static Object modified(String pid, String value) {
    Dictionary<String, Object> settings =
        FrameworkUtil.asDictionary(new HashMap<>(Map.of("service.pid", pid, "key", value)));
    new Utf8Settings().modifyConfiguration(null, settings);
    return settings.get("key");
  }
}
