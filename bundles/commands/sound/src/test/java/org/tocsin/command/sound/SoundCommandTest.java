package org.tocsin.command.sound;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.util.converter.Converters;
import org.tocsin.api.command.Health;
import org.tocsin.testkit.CommandContract;
import org.tocsin.testkit.Scenario;
import org.tocsin.testkit.TestMessage;

/** A shell script stands in for the player, since a build machine has no speaker. */
class SoundCommandTest extends CommandContract {
  @TempDir Path folder;

  @Override
  protected Scenario delivering() {
    return new Scenario(player("true"), message());
  }

  @Override
  protected Scenario unavailable() {
    return new Scenario(player("echo device busy; exit 1"), message());
  }

  @Override
  protected Scenario refusing() {
    return new Scenario(command(Map.of("program", folder + "/play")), message());
  }

  @Override
  protected Optional<Scenario> hanging() {
    return Optional.of(new Scenario(player("sleep 60"), message()));
  }

  @Test
  void pipesADifferentBuiltInSoundForAnAlertAndARecovery() throws Exception {
    assertThat(secondsPlayed(message())).isEqualTo(1.8f);
    assertThat(secondsPlayed(message().recovered())).isEqualTo(0.9f);
  }

  @Test
  void passesTheOptionsAndThenTheFile() throws Exception {
    SoundCommand command =
        command(
            Map.of(
                "program",
                "printf",
                "options",
                "[%s] 'a b' \"$HOME\" *",
                "file",
                "/a b.wav",
                "recovery_file",
                "/b.wav"));

    assertThat(command.send(message().build()).detail())
        .isEqualTo("exit 0: [a b][$HOME][*][/a b.wav]");
    assertThat(command.send(message().recovered().build()).detail()).endsWith("[/b.wav]");
    assertThat(command.health()).contains(new Health(false, "file: cannot read /a b.wav"));
  }

  @Test
  void namesAMissingProgram() throws Exception {
    SoundCommand command = command(Map.of("program", "no-such-player"));

    assertThat(command.send(message().build()).detail())
        .contains("'no-such-player' is not installed");
    assertThat(command.health().orElseThrow().up()).isFalse();
  }

  private float secondsPlayed(TestMessage message) throws Exception {
    Path played = folder.resolve("played.wav");
    player("cat $0 > " + played).send(message.build());
    try (AudioInputStream sound = AudioSystem.getAudioInputStream(played.toFile())) {
      assertThat(sound.readAllBytes()).hasSize(2 * (int) sound.getFrameLength());
      return sound.getFrameLength() / sound.getFormat().getFrameRate();
    }
  }

  private static SoundCommand player(String script) {
    return command(Map.of("program", "sh", "options", "-c '" + script + "'"));
  }

  private static SoundCommand command(Map<String, String> keys) {
    return new SoundCommand(
        Converters.standardConverter().convert(keys).to(SoundCommand.Config.class));
  }

  private static TestMessage message() {
    return TestMessage.to(SoundCommand.class);
  }
}
