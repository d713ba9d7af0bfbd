package org.tocsin.command.support;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A Command's {@code directory} setting, which is relative to the installation. */
public record WorkingFolder(Path installation, String setting) {
  /** Takes the installation from the framework's properties. */
  public static WorkingFolder of(Function<String, @Nullable String> framework, String setting) {
    String base = requireNonNullElse(framework.apply(StateFile.BASE_PROPERTY), "");
    return new WorkingFolder(Path.of(base).toAbsolutePath(), setting);
  }

  /** Returns the folder for a changed setting. */
  public WorkingFolder with(String changed) {
    return new WorkingFolder(installation, changed);
  }

  /** Returns the folder, which need not exist. */
  public Path path() throws IOException {
    try {
      return installation.resolve(setting.strip());
    } catch (InvalidPathException e) {
      throw new IOException("directory", e);
    }
  }
}
