package org.tocsin.command.sound;

import java.io.File;
import java.util.Optional;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Modified;
import org.tocsin.api.command.Command;
import org.tocsin.api.command.Declaration;
import org.tocsin.api.command.Health;
import org.tocsin.api.command.Message;
import org.tocsin.api.command.Outcome;
import org.tocsin.command.support.process.Program;
import org.tocsin.command.support.process.Tool;

/** Plays a sound on the server's own speaker. */
@Component(service = Command.class, configurationPid = "org.tocsin.command.sound")
@Declaration(
    name = "sound",
    description = "Plays a sound on the server",
    concurrency = 1,
    exclusive = true,
    maxUnknownOutcomes = 3)
public final class SoundCommand implements Command {
  private volatile Config config;

  /** The keys of {@code org.tocsin.command.sound.cfg}. */
  public @interface Config {
    String program() default "play";

    String options() default "-q";

    String file() default "";

    String recovery__file() default "";
  }

  /** Creates the Command, whether or not the player is installed. */
  @Activate
  public SoundCommand(Config config) {
    this.config = config;
  }

  @Modified
  void configure(Config changed) {
    config = changed;
  }

  @Override
  public Outcome send(Message message) throws InterruptedException {
    Config current = config;
    Tool player = new Tool(current.program(), current.options());
    Optional<String> absence = player.absence();
    if (absence.isPresent()) {
      return Outcome.rejected(absence.get());
    }
    boolean recovery = message.kind() == Message.Kind.RECOVERED;
    String file = (recovery ? current.recovery__file() : current.file()).strip();
    Program program =
        file.isEmpty()
            ? player.with("-").input((recovery ? Chime.ALL_CLEAR : Chime.ALARM).wav())
            : player.with(new File(file).getAbsolutePath());
    return program.run(message.timeout());
  }

  @Override
  public Optional<Health> health() {
    Config current = config;
    return new Tool(current.program(), current.options())
        .absence()
        .or(() -> unreadable("file", current.file().strip()))
        .or(() -> unreadable("recovery_file", current.recovery__file().strip()))
        .map(defect -> new Health(false, defect));
  }

  private static Optional<String> unreadable(String key, String file) {
    return file.isEmpty() || new File(file).canRead()
        ? Optional.empty()
        : Optional.of(key + ": cannot read " + file);
  }
}
