package org.tocsin.command.file;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Modified;
import org.tocsin.api.command.Command;
import org.tocsin.api.command.Declaration;
import org.tocsin.api.command.Field;
import org.tocsin.api.command.Message;
import org.tocsin.api.command.Outcome;
import org.tocsin.api.command.TextKind;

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
  private final Path installation;
  private volatile Config config;

  /** The keys of {@code org.tocsin.command.file.cfg}. */
  public @interface Config {
    String directory() default "";
  }

  /** Creates the Command for the installation in which it is deployed. */
  @Activate
  public FileCommand(BundleContext context, Config config) {
    this(Path.of(requireNonNullElse(context.getProperty("karaf.base"), "")), config);
  }

  FileCommand(Path installation, Config config) {
    this.installation = installation.toAbsolutePath();
    this.config = config;
  }

  @Modified
  void configure(Config changed) {
    config = changed;
  }

  @Override
  public Outcome send(Message message) throws InterruptedException {
    Path file;
    try {
      file = installation.resolve(config.directory().strip()).resolve(message.field("path"));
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
}
