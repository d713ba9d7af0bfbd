package org.tocsin.formats.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.tocsin.core.replay.Study;

/** Where a page is to be saved. The message of each failure is fit to show. */
public final class PageFile {
  private final Path path;

  private PageFile(Path path) {
    this.path = path;
  }

  /** Refuses a place that plainly will not do, before a long run is wasted on it. */
  public static PageFile at(Path path) throws IOException {
    PageFile file = new PageFile(path);
    Path folder = path.toAbsolutePath().resolveSibling(".");
    if (Files.exists(path) && !Files.isRegularFile(path)) {
      throw new IOException(file.cannotWrite("it is not a plain file"));
    }
    if (!Files.isDirectory(folder)) {
      throw new IOException(file.cannotWrite("there is no such folder"));
    }
    if (!Files.isWritable(Files.exists(path) ? path : folder)) {
      throw new IOException(
          file.cannotWrite("the user " + System.getProperty("user.name") + " may not"));
    }
    if (!String.valueOf(path.getFileName()).matches("(?is).*\\.html?")) {
      throw new IOException(file.cannotWrite("the name must end in .html"));
    }
    return file;
  }

  /** Writes the page, in place of any file that is there. */
  public void write(String title, Study study) throws IOException {
    try {
      Files.writeString(path, StudyPage.render(title, study));
    } catch (IOException e) {
      throw new IOException(cannotWrite(e.toString()), e);
    }
  }

  private String cannotWrite(String reason) {
    return "cannot write " + path + ": " + reason;
  }
}
