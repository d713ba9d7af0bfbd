package org.tocsin.command.exec;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Modified;
import org.tocsin.api.command.Command;
import org.tocsin.api.command.Declaration;
import org.tocsin.api.command.Field;
import org.tocsin.api.command.Health;
import org.tocsin.api.command.Message;
import org.tocsin.api.command.Outcome;
import org.tocsin.api.command.TextKind;
import org.tocsin.command.support.Failures;
import org.tocsin.command.support.SettingsCheck;
import org.tocsin.command.support.WorkingFolder;
import org.tocsin.command.support.process.Program;

/** Runs a shell script, in which the core has already made every value literal. */
@Component(service = Command.class, configurationPid = "org.tocsin.command.exec")
@Declaration(
    name = "exec",
    description = "Runs a command line with /bin/sh",
    timeoutSeconds = 15,
    maxUnknownOutcomes = 3,
    fields = @Field(name = "run", label = "Command line", kind = TextKind.SHELL, required = true))
public final class ExecCommand implements Command {
  private static final String END = "#end-of-script";

  /**
   * The script travels on standard input: an argument would show in the process list and be limited
   * in size and character set, and a file would fail on the full disk that the alert is about. It
   * runs only if it arrived whole, since half a command line can do harm.
   */
  private static final String LOADER =
      "tocsin_script=$(command -p cat); case $tocsin_script in *'"
          + END
          + "') eval \"${tocsin_script%#*}\" </dev/null;; *) exit 75;; esac";

  private volatile WorkingFolder folder;

  /** The keys of {@code org.tocsin.command.exec.cfg}. */
  public @interface Config {
    String directory() default "";
  }

  /** Creates the Command for the installation in which it is deployed. */
  @Activate
  public ExecCommand(BundleContext context, Config config) {
    this(WorkingFolder.of(context::getProperty, config.directory()));
  }

  ExecCommand(WorkingFolder folder) {
    this.folder = folder;
  }

  @Modified
  synchronized void configure(Config changed) {
    folder = folder.with(changed.directory());
  }

  @Override
  public Outcome send(Message message) throws InterruptedException {
    Path directory;
    try {
      directory = directory();
    } catch (IOException e) {
      return Outcome.retryLater(Failures.describe(e));
    }
    String script = message.field("run") + END;
    return new Program(List.of("/bin/sh", "-c", LOADER, "sh"))
        .directory(directory)
        .variable("TOCSIN_MESSAGE_ID", message.id())
        .variable("TOCSIN_MESSAGE_KIND", message.kind().name().toLowerCase(Locale.ROOT))
        .input(script.getBytes(UTF_8))
        .run(message.timeout());
  }

  @Override
  public Optional<Health> health() {
    return SettingsCheck.health(this::directory);
  }

  private Path directory() throws IOException {
    Path directory = folder.path();
    if (!Files.isDirectory(directory)) {
      throw new IOException("directory: " + directory + " is not a folder");
    }
    return directory;
  }
}
