package org.tocsin.hardware.modem;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RecoveryTest extends OnTheBench {
  @Test
  void comesBackAfterAReplug() throws Exception {
    device.requirePin("1234", Duration.ZERO);
    bench.pin = "1234";
    bench.run(5);
    bench.plugged = false;
    bench.run(1);
    assertThat(status().problem()).isEqualTo("unplugged");
    assertThat(bench.openLines).isZero();

    bench.run(600);
    device.powerCycle();
    bench.plugged = true;
    bench.run(31);
    assertThat(status().state()).isEqualTo(ModemStatus.State.READY);
    assertThat(bench.send("hello")).isInstanceOf(SendResult.Sent.class);
  }

  @Test
  void anUnplugDuringASendIsUncertain() throws Exception {
    bench.beforeWrite = text -> bench.plugged = !text.endsWith("\032");
    assertThat(bench.send("hello")).isInstanceOf(SendResult.Uncertain.class);
    assertThat(bench.openLines).isZero();
  }

  @Test
  void noticesAModemThatRestartsBehindAnOpenPort() throws Exception {
    inject("TEXT_MODE_ONLY");
    bench.send("one");
    device.powerCycle();
    bench.send("two Ж");
    assertThat(bench.texts()).containsExactly("one", "two Ж");
    assertThat(bench.openings).isOne();
  }

  @ParameterizedTest
  @ValueSource(strings = {"idle", "mute", "unplugged"})
  void doesLittleWhenThereIsNothingToDo(String condition) throws Exception {
    inject(condition.equals("mute") ? "MUTE" : "");
    bench.plugged = !condition.equals("unplugged");
    bench.run(120);
    bench.reads = 0;
    bench.openings = 0;
    bench.run(600);
    assertThat(bench.openings / 10.0).as("openings a minute").isLessThanOrEqualTo(2);
    assertThat(bench.reads / 10.0).as("reads a minute").isLessThan(150);
    assertThat(status().state() == ModemStatus.State.READY).isEqualTo(condition.equals("idle"));
  }

  @Test
  void aStormOfSendsDoesNotHammerAMissingPort() throws Exception {
    bench.plugged = false;
    for (int i = 0; i < 500; i++) {
      assertThat(bench.send("hello")).isEqualTo(new SendResult.NotSent("unplugged"));
    }
    assertThat(bench.openings).isOne();
  }

  @Test
  void aModemThatNobodyReachesAnyMoreCountsAsDown() throws Exception {
    bench.run(1);
    bench.pause(Duration.ofMinutes(5));
    assertThat(status().state()).isEqualTo(ModemStatus.State.DOWN);
  }

  @Test
  void staysClosed() throws Exception {
    bench.run(5);
    bench.modem.close();
    bench.run(60);
    assertThat(bench.send("hello")).isInstanceOf(SendResult.NotSent.class);
    assertThat(bench.openLines).isZero();
  }
}
