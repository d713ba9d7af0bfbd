package org.tocsin.campaign;

import static java.util.concurrent.TimeUnit.MINUTES;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;

/** The short campaign: every kind of fault, once on each store. */
@Tag("peers")
class CampaignIT {
  @Test
  void thePromiseHolds(@TempDir(cleanup = CleanupMode.ON_SUCCESS) Path scratch) throws Exception {
    int faults = Stream.of(Store.values()).mapToInt(store -> Fault.on(store).size()).sum();
    Path script = Path.of("campaign").toAbsolutePath();
    Path output = scratch.resolve("output");
    ProcessBuilder command =
        new ProcessBuilder(
                script.toString(),
                "--seed",
                "1",
                "--faults",
                String.valueOf(faults),
                "--folder",
                scratch.toString())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile());
    command.environment().put("JAVA_HOME", System.getProperty("java.home"));

    Process campaign = command.start();
    try {
      boolean ended = campaign.waitFor(8, MINUTES);
      String report = Files.readString(output);
      assertThat(ended).as(report).isTrue();
      assertThat(campaign.exitValue()).as(report).isZero();
      assertThat(report).contains("SQLITE: passed", "POSTGRESQL: passed");
    } finally {
      campaign.destroyForcibly();
    }
  }
}
