package org.tocsin.input.pandora;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.concurrent.CountDownLatch;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.tocsin.api.intake.UnavailableException;
import org.tocsin.command.support.Failures;
import org.tocsin.listener.Counters;
import org.tocsin.listener.Listener;
import org.tocsin.listener.Recent;
import org.tocsin.listener.Threads;

/** Takes the data files of a folder, oldest first, and deletes each after its commit. */
final class Spool implements Listener {
  private static final Logger LOG = LoggerFactory.getLogger(Spool.class);
  private static final Duration POLL = Duration.ofSeconds(1);
  private static final int MAX_ROUND = 10_000;

  /** A bad file that changed more recently than this may still be being written. */
  private static final Duration SETTLING = Duration.ofSeconds(5);

  private static final Duration STUCK_RETRY = Duration.ofMinutes(1);
  private static final Comparator<Version> OLDEST_FIRST =
      Comparator.comparing(Version::modified).thenComparing(Version::path);

  /** A file as the folder listed it. */
  private record Version(Path path, Instant modified, long size) {}

  private final Path folder;
  private final Inbox inbox;
  private final Counters<Counter> counters;
  private final CountDownLatch stop = new CountDownLatch(1);
  private final Map<Version, Long> retryNanos = new Recent<>(MAX_ROUND);
  private final Thread thread;
  private volatile Optional<String> fault = Optional.empty();

  Spool(Path folder, Inbox inbox, Counters<Counter> counters) {
    this.folder = folder;
    this.inbox = inbox;
    this.counters = counters;
    thread = Threads.start("pandora-spool", this::watch);
  }

  @Override
  public String describe() {
    return "the folder " + folder;
  }

  @Override
  public Optional<String> fault() {
    return fault;
  }

  private void watch() {
    do {
      try {
        List<Version> files = list();
        fault = Optional.empty();
        for (int i = 0; i < files.size() && stop.getCount() > 0; i++) {
          take(files.get(i));
        }
      } catch (IOException | DirectoryIteratorException e) {
        fault = Optional.of("spool: " + Failures.describe(e));
      } catch (UnavailableException e) {
        counters.warn(Counter.UNAVAILABLE, "files wait in " + folder + ": " + e.getMessage());
      }
    } while (!Threads.isSignalled(stop, POLL));
  }

  private List<Version> list() throws IOException {
    if (!Files.isDirectory(folder) || !Files.isReadable(folder) || !Files.isWritable(folder)) {
      throw new IOException(folder + " is not a folder that this user can read and write");
    }
    TreeSet<Version> oldest = new TreeSet<>(OLDEST_FIRST);
    try (DirectoryStream<Path> paths = Files.newDirectoryStream(folder, "[!.]*.data")) {
      for (Path path : paths) {
        version(path).filter(this::isDue).ifPresent(oldest::add);
        if (oldest.size() > MAX_ROUND) {
          oldest.pollLast();
        }
      }
    }
    return List.copyOf(oldest);
  }

  private boolean isDue(Version file) {
    Long retry = retryNanos.get(file);
    return retry == null || System.nanoTime() - retry >= 0;
  }

  private static Optional<Version> version(Path path) {
    try {
      BasicFileAttributes file =
          Files.readAttributes(path, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
      return file.isRegularFile()
          ? Optional.of(new Version(path, file.lastModifiedTime().toInstant(), file.size()))
          : Optional.empty();
    } catch (IOException gone) {
      return Optional.empty();
    }
  }

  private void take(Version listed) throws UnavailableException {
    try {
      if (store(read(listed), listed) && version(listed.path()).equals(Optional.of(listed))) {
        Files.delete(listed.path());
        retryNanos.remove(listed);
      }
    } catch (IOException | RuntimeException e) {
      LOG.debug("{} stays in the spool folder", listed.path(), e);
      counters.warn(Counter.STUCK_FILES, listed.path() + " stays where it is: " + e);
      retryNanos.put(listed, System.nanoTime() + STUCK_RETRY.toNanos());
    }
  }

  private AgentFile read(Version file) throws IOException {
    try (InputStream in = Files.newInputStream(file.path(), LinkOption.NOFOLLOW_LINKS)) {
      byte[] content = in.readNBytes(AgentFile.MAX_BYTES + 1);
      String name = String.valueOf(file.path().getFileName());
      return new AgentFile(name, folder.toString(), content, false, file.modified());
    }
  }

  /** Tells whether the file is done with. A bad one is, if it is still the same a while later. */
  private boolean store(AgentFile file, Version listed) throws UnavailableException {
    try {
      inbox.take(file);
    } catch (BadFileException e) {
      if (retryNanos.putIfAbsent(listed, System.nanoTime() + SETTLING.toNanos()) == null) {
        return false;
      }
      inbox.setAside(file, e);
    }
    return true;
  }

  @Override
  public void close() {
    stop.countDown();
    Threads.awaitEnd(thread);
  }
}
