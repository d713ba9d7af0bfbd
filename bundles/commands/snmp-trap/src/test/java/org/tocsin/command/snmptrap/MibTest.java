package org.tocsin.command.snmptrap;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Loads the MIB in net-snmp. Debian ships the IETF's base MIBs only in the package erlang-snmp. */
@Tag("peers")
class MibTest {
  private static final String ROOT = ".1.3.6.1.4.1.32473.1";

  @TempDir Path state;

  @Test
  void loadsWithoutAWarningBesideTheBaseMibs() throws IOException {
    String folders = "src/main/mib:$(echo /usr/lib/erlang/lib/snmp-*/mibs)";
    assertThat(translate("-M " + folders + " -Pw -On TOCSIN-MIB::tocsinAlertRecovered"))
        .isEqualTo(ROOT + ".0.2\n");
  }

  @Test
  void namesWhatIsSentEvenWithoutTheBaseMibs() throws IOException {
    assertThat(translate("-M src/main/mib -Os " + ROOT + ".0.{1,2,3} " + ROOT + ".1.{1..12}.0"))
        .containsSubsequence(
            "tocsinAlertFired",
            "tocsinAlertRecovered",
            "tocsinAlertDigest",
            "tocsinMessage.0",
            "tocsinId.0",
            "tocsinProblem.0",
            "tocsinKind.0",
            "tocsinPriority.0",
            "tocsinTemplate.0",
            "tocsinAgent.0",
            "tocsinModule.0",
            "tocsinValue.0",
            "tocsinTimesFired.0",
            "tocsinTime.0",
            "tocsinSource.0");
  }

  private String translate(String arguments) throws IOException {
    ProcessBuilder translator =
        new ProcessBuilder("bash", "-c", "snmptranslate -m TOCSIN-MIB " + arguments);
    translator.environment().put("SNMPCONFPATH", state.toString());
    translator.environment().put("SNMP_PERSISTENT_DIR", state.toString());
    byte[] output = translator.redirectErrorStream(true).start().getInputStream().readAllBytes();
    return new String(output, UTF_8).replaceAll("Created directory: .*\n", "");
  }
}
