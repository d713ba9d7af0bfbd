package org.tocsin.config;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tocsin.config.logtrend.LogTrendFiles;
import org.tocsin.config.logtrend.xml.XmlText;
import org.tocsin.config.tree.Mistake;
import org.tocsin.config.tree.Place;
import org.tocsin.config.tree.TextDecoder;
import org.tocsin.core.definition.SourceFile;

/**
 * The definition files at a path: those in a folder and below it, or a single file. Hidden files
 * and folders are left out, and with them what editors leave lying about.
 */
public final class SourceFolder {
  private static final long MAX_FILE_BYTES = 64L << 20;
  private static final int MAX_DEPTH = 8;

  private final Path path;
  private final Path shownAs;
  private final @Nullable SourceFolder alarms;

  /** Reads from one path, and names the files in messages as if they were at another. */
  public SourceFolder(Path path, Path shownAs) {
    this(path, shownAs, null);
  }

  private SourceFolder(Path path, Path shownAs, @Nullable SourceFolder alarms) {
    this.path = path;
    this.shownAs = shownAs;
    this.alarms = alarms;
  }

  /** Adds the complex alarms directly in a second folder, which need not exist. */
  public SourceFolder withComplexAlarmsIn(Path folder, Path folderShownAs) {
    return new SourceFolder(path, shownAs, new SourceFolder(folder, folderShownAs));
  }

  /** Returns something that is equal to an earlier result unless a file has changed. */
  public List<Stamp> stamps() throws InvalidDefinitionsException {
    List<Stamp> own = ownStamps();
    return alarms == null ? own : Stream.concat(own.stream(), alarms.xmlStamps().stream()).toList();
  }

  private List<Stamp> xmlStamps() throws InvalidDefinitionsException {
    // It is usually missing, and asking first spares each poll an exception.
    if (!Files.exists(path)) {
      return List.of();
    }
    try {
      return walk(path, 1, SourceFolder::isWanted).stream()
          .filter(stamp -> XmlText.isXml(stamp.file().toString()))
          .toList();
    } catch (IOException e) {
      throw unreadable(path, e);
    }
  }

  private List<Stamp> ownStamps() throws InvalidDefinitionsException {
    try {
      if (Files.isDirectory(path)) {
        return walk(path, MAX_DEPTH, SourceFolder::isWanted);
      }
      Stamp file = Stamp.of(path, Files.readAttributes(path, BasicFileAttributes.class));
      Stream<Stamp> beside =
          walk(path.resolveSibling("."), 1, SourceFolder::isWanted).stream()
              .filter(stamp -> SourceFile.isAttachment(stamp.file().toString()));
      return Stream.concat(Stream.of(file), beside).toList();
    } catch (IOException e) {
      throw unreadable(path, e);
    }
  }

  /** Reads the files, in the order of their names. */
  public List<SourceFile> read() throws InvalidDefinitionsException {
    List<SourceFile> files = read(ownStamps());
    if (alarms != null) {
      files.addAll(
          alarms.read(
              alarms.xmlStamps().stream()
                  .filter(stamp -> LogTrendFiles.isComplexAlarm(stamp.file()))
                  .toList()));
    }
    return files;
  }

  private List<SourceFile> read(List<Stamp> stamps) throws InvalidDefinitionsException {
    List<SourceFile> files = new ArrayList<>();
    for (Stamp stamp : stamps) {
      String name = shown(stamp.file());
      try (InputStream in = Files.newInputStream(stamp.file())) {
        byte[] bytes =
            stamp.size() > MAX_FILE_BYTES ? null : in.readNBytes((int) MAX_FILE_BYTES + 1);
        if (bytes == null || bytes.length > MAX_FILE_BYTES) {
          throw new Mistake(
              new Place(name, 1), "the file is larger than " + (MAX_FILE_BYTES >> 20) + " MiB");
        }
        files.add(decode(name, bytes));
      } catch (IOException e) {
        throw unreadable(stamp.file(), e);
      } catch (Mistake mistake) {
        throw new InvalidDefinitionsException(List.of(requireNonNull(mistake.getMessage())));
      }
    }
    return files;
  }

  /** The server has no use for LogTrend's passwords, and stores the text that it has read. */
  private static SourceFile decode(String name, byte[] bytes) {
    return XmlText.isXml(name)
        ? new SourceFile(
            name, XmlText.withoutPasswords(XmlText.decode(name, bytes)), XmlText.isGuessed(bytes))
        : new SourceFile(name, TextDecoder.decode(name, bytes), TextDecoder.isGuessed(bytes));
  }

  /** Lists the rule tests in the folder and below it. A path to a file lists that file. */
  public List<Path> ruleTests() throws InvalidDefinitionsException {
    try {
      return Files.readAttributes(path, BasicFileAttributes.class).isDirectory()
          ? walk(path, MAX_DEPTH, SourceFolder::isRuleTest).stream().map(Stamp::file).toList()
          : List.of(path);
    } catch (IOException e) {
      throw unreadable(path, e);
    }
  }

  /** Tells whether a file holds rule tests, which are no part of a folder's definitions. */
  public static boolean isRuleTest(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    return !isHidden(file) && (name.endsWith(".test.yaml") || name.endsWith(".test.yml"));
  }

  private static List<Stamp> walk(Path root, int depth, Predicate<Path> wanted) throws IOException {
    List<Stamp> found = new ArrayList<>();
    Files.walkFileTree(
        root,
        EnumSet.of(FileVisitOption.FOLLOW_LINKS),
        depth,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
            return !folder.equals(root) && isHidden(folder)
                ? FileVisitResult.SKIP_SUBTREE
                : FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            // A dangling link counts, so that it is reported and does not pass for a deletion.
            if (wanted.test(file) && (attributes.isRegularFile() || attributes.isSymbolicLink())) {
              found.add(Stamp.of(file, attributes));
            }
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException e) throws IOException {
            boolean irrelevant =
                isHidden(file)
                    || (!wanted.test(file) && (depth == 1 || e instanceof NoSuchFileException));
            return irrelevant ? FileVisitResult.CONTINUE : super.visitFileFailed(file, e);
          }
        });
    found.sort(Comparator.comparing(Stamp::file));
    return found;
  }

  private static boolean isHidden(Path file) {
    return String.valueOf(file.getFileName()).startsWith(".");
  }

  private static boolean isWanted(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    return !isHidden(file)
        && !isRuleTest(file)
        && (name.endsWith(".yaml")
            || name.endsWith(".yml")
            || XmlText.isXml(name)
            || SourceFile.isAttachment(name));
  }

  private String shown(Path file) {
    return shownAs
        .resolve(path.toAbsolutePath().normalize().relativize(file.toAbsolutePath().normalize()))
        .normalize()
        .toString();
  }

  private InvalidDefinitionsException unreadable(Path file, IOException e) {
    String cause =
        e instanceof NoSuchFileException
            ? "there is no such file or folder"
            : "cannot be read: " + e;
    return new InvalidDefinitionsException(List.of(shown(file) + ": " + cause));
  }

  /** What a folder listing says of a file. Its key tells a replaced file from the old one. */
  public record Stamp(Path file, long size, FileTime modified, @Nullable Object key) {
    static Stamp of(Path file, BasicFileAttributes attributes) {
      return new Stamp(
          file, attributes.size(), attributes.lastModifiedTime(), attributes.fileKey());
    }
  }
}
