package org.tocsin.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.tocsin.api.command.Outcome;
import org.tocsin.api.intake.UnavailableException;
import org.tocsin.server.operations.DeliveryView;

class MetricsTest extends WatchFixture {

  @Test
  void theyFollowTheServerAndOutliveItsStore() throws UnavailableException {
    pager.behaviour = message -> Outcome.rejected("no such pager");
    cpu(99);
    awaitStates(DeliveryView.State.FAILED);
    pass(5);
    assertThat(watch.metrics().lines())
        .contains(
            "tocsin_state{state=\"active\"} 1",
            "tocsin_samples_total{outcome=\"accepted\"} 1",
            "tocsin_fired_alerts 1",
            "tocsin_pending_deliveries{command=\"pager\"} 0",
            "tocsin_failed_deliveries{command=\"pager\"} 1",
            "tocsin_delivery_attempts_total{command=\"pager\",outcome=\"delivered\"} 0",
            "tocsin_delivery_attempts_total{command=\"pager\",outcome=\"rejected\"} 1");

    loseTheStore();
    pass(5);
    assertThat(watch.metrics())
        .contains("tocsin_state{state=\"failing\"} 1\n", "tocsin_disk_free_bytes ")
        .doesNotContain("tocsin_fired_alerts", "tocsin_pending_deliveries", "tocsin_lag_seconds");
  }

  @Test
  void theirNamesAreExactlyThoseInTheManual() throws IOException {
    pass(5);
    List<String> documented =
        Pattern.compile("`(tocsin_[a-z_]+)`")
            .matcher(Files.readString(Path.of("../../docs/monitoring.md")))
            .results()
            .map(name -> name.group(1))
            .toList();
    assertThat(watch.metrics().lines().filter(line -> line.startsWith("# TYPE ")))
        .map(line -> line.replaceAll("# TYPE (\\S+) .*", "$1"))
        .hasSameElementsAs(documented);
  }

  @Test
  @Tag("peers")
  void promtoolFindsNothingWrong() throws IOException, InterruptedException {
    define(
        """
        commands: [{name: 'odd "\\ é', run: 'true'}]
        actions: [{name: a, command: 'odd "\\ é'}]
        """);
    pass(5);
    assertThat(watch.metrics()).contains("command=\"odd \\\"\\\\ é\"");
    Process promtool =
        new ProcessBuilder("promtool", "check", "metrics").redirectErrorStream(true).start();
    try (OutputStream in = promtool.getOutputStream()) {
      in.write(watch.metrics().getBytes(UTF_8));
    }
    assertThat(new String(promtool.getInputStream().readAllBytes(), UTF_8)).isEmpty();
    assertThat(promtool.waitFor()).isZero();
  }
}
