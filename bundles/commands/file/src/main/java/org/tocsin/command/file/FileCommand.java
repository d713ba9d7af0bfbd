package org.tocsin.command.file;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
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

/** Appends a message to a file, as one line. */
@Component(service = Command.class, configurationPid = "org.tocsin.command.file")
@Declaration(
    name = "file",
    description = "Appends a line to a file",
    concurrency = 1,
    fields = {
      @Field(
          name = "path",
          label = "File",
          kind = TextKind.PATH,
          role = Field.Role.DESTINATION,
          required = true),
      @Field(name = "message", label = "Line", kind = TextKind.LINE, role = Field.Role.BODY)
    })
public final class FileCommand implements Command {
  private volatile WorkingFolder folder;

  /** The keys of {@code org.tocsin.command.file.cfg}. */
  public @interface Config {
    String directory() default "";
  }

  /** Creates the Command for the installation in which it is deployed. */
  @Activate
  public FileCommand(BundleContext context, Config config) {
    this(WorkingFolder.of(context::getProperty, config.directory()));
  }

  FileCommand(WorkingFolder folder) {
    this.folder = folder;
  }

  @Modified
  synchronized void configure(Config changed) {
    folder = folder.with(changed.directory());
  }

  @Override
  public Outcome send(Message message) throws InterruptedException {
    Path file;
    try {
      file = folder.path().resolve(message.field("path"));
    } catch (IOException badSetting) {
      return Outcome.retryLater(Failures.describe(badSetting));
    } catch (InvalidPathException e) {
      return Outcome.rejected(e.getMessage() + " (a name beyond ASCII needs a UTF-8 locale)");
    }
    // Opening a FIFO waits for a reader, and no interrupt ends that wait.
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      return Outcome.rejected(file + " is not a regular file");
    }
    String text = message.field("message").strip();
    return new LineFile(file)
        .append((text.isEmpty() ? message.summary() : text).replaceAll("\\R", " "));
  }

  @Override
  public Optional<Health> health() {
    return SettingsCheck.health(folder::path);
  }
}
