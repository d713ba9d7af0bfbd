package org.tocsin.shell.frame;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.tocsin.access.ForbiddenException;
import org.tocsin.config.InvalidDefinitionsException;
import org.tocsin.config.Revision;
import org.tocsin.core.text.Names;

/** A file on the server that a command was told to read. */
public record InputFile(Path path) {
  private static final int MAX_MEBIBYTES = 4;
  private static final int MAX_BYTES = MAX_MEBIBYTES << 20;

  /** Finds a name from the caller's folder. */
  public static InputFile named(String name, Caller caller) {
    Path directory =
        caller
            .directory()
            .orElseThrow(
                () ->
                    new ForbiddenException(
                        "only an administrator may name a file on the server; use the HTTP API"));
    try {
      return new InputFile(directory.resolve(name));
    } catch (InvalidPathException e) {
      throw new Failure(Names.quote(name) + " is not a path: " + e.getReason(), e);
    }
  }

  /** Reads the file. A pipe or a device, which might never end, is refused. */
  public byte[] bytes() {
    if (Files.exists(path) && !Files.isRegularFile(path)) {
      throw new Failure(cannotRead("it is not a plain file"));
    }
    try (InputStream in = Files.newInputStream(path)) {
      byte[] bytes = in.readNBytes(MAX_BYTES + 1);
      if (bytes.length > MAX_BYTES) {
        throw new Failure(cannotRead("it is larger than " + MAX_MEBIBYTES + " MiB"));
      }
      return bytes;
    } catch (NoSuchFileException e) {
      throw new Failure(cannotRead("there is no such file"), e);
    } catch (AccessDeniedException e) {
      throw new Failure(cannotRead("the server's user may not"), e);
    } catch (IOException e) {
      throw new Failure(cannotRead(e.toString()), e);
    }
  }

  /** Reads the file as the server reads a definition file. */
  public String text() {
    try {
      return Revision.decode(path.toString(), bytes());
    } catch (InvalidDefinitionsException e) {
      throw new Failure(String.join("\n", e.errors()), e);
    }
  }

  private String cannotRead(String reason) {
    return "cannot read " + path + " on the server: " + reason;
  }
}
