package org.tocsin.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.tocsin.core.replay.Study;
import org.tocsin.core.text.Glob;
import org.tocsin.server.operations.Backtests;

class BacktestsTest extends ServerFixture {
  private static final Backtests.Request ALL =
      new Backtests.Request(Glob.ALL, Glob.ALL, null, null, null, false);

  @Test
  void sendsNothingAndLetsSamplesInButNoSecondBacktest() throws Exception {
    cpu(95);
    List<Throwable> refusals = new ArrayList<>();
    Study study =
        operations
            .backtests()
            .run(
                ALL,
                (elapsed, share) -> {
                  assertThatCode(() -> cpu(96)).doesNotThrowAnyException();
                  return refusals.add(
                      catchThrowable(() -> operations.backtests().run(ALL, (time, done) -> true)));
                });

    assertThat(study.summary().live().noise().messages()).isEqualTo(1);
    assertThat(deliveries()).hasSize(1);
    assertThat(refusals.get(0)).hasMessageContaining("another backtest is running");
  }

  @Test
  void aCancelledOneMakesWayAndAWholeDraftStandsAlone() throws Exception {
    cpu(95);
    assertThatThrownBy(() -> operations.backtests().run(ALL, (elapsed, share) -> false))
        .isInstanceOf(CancellationException.class);
    Path file = Files.writeString(base.resolve("draft.yaml"), "tags: [{name: t}]");
    Backtests.Request whole =
        new Backtests.Request(
            Glob.ALL, Glob.ALL, new Backtests.Draft.At(file, true), null, null, false);

    assertThat(
            operations
                .backtests()
                .run(whole, (elapsed, share) -> true)
                .summary()
                .difference()
                .lost())
        .isEqualTo(1);
  }

  @Test
  void saysSoIfNothingIsStored() {
    assertThatThrownBy(() -> operations.backtests().run(ALL, (elapsed, share) -> true))
        .hasMessage("no history is stored for */*");
  }
}
