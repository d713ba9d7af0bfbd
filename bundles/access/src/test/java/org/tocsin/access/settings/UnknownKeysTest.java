package org.tocsin.access.settings;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;

class UnknownKeysTest {
  private static final Map<String, Object> SETTINGS =
      Map.of(
          "service.pid", "org.tocsin.command.snmp~trap",
          "felix.fileinstall.filename", "file:/opt/tocsin/etc/org.tocsin.command.snmp-trap.cfg",
          "user", "alert",
          "pasword", "hunter2");

  @Test
  void namesTheFileAndTheKeyButNotItsValue() {
    assertThat(UnknownKeys.warnings(Map.of("user", "", "password", ""), SETTINGS))
        .containsExactly(
            "etc/org.tocsin.command.snmp-trap.cfg: 'pasword' is ignored,"
                + " as the keys are [password, user]");
  }

  @Test
  void leavesAPluginThatDeclaresNoKeys() {
    assertThat(UnknownKeys.warnings(Map.of("intake.target", "(a=b)"), SETTINGS)).isEmpty();
  }
}
