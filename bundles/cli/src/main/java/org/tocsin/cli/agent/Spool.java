package org.tocsin.cli.agent;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.SYNC;
import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.tocsin.collector.runtime.batch.Batch;
import org.tocsin.collector.runtime.batch.Wire;

/** The batches that the server has yet to confirm: a folder with a numbered file for each. */
final class Spool implements AutoCloseable {
  /** A file takes whole blocks of the disk, however small it is. */
  static final int BLOCK = 4096;

  private final Path folder;
  private final long maxBytes;
  private final Consumer<String> losses;
  private final FileChannel lock;
  private final NavigableMap<Long, Long> sizes = new TreeMap<>();
  private long bytes;
  private long next;

  /** The oldest batches, as the body of a request. */
  record Load(List<Long> numbers, String body) {}

  /** Opens a folder with what an earlier run has left, unless another process has it open. */
  Spool(Path folder, long maxBytes, Consumer<String> losses) throws IOException {
    this.folder = Files.createDirectories(folder);
    this.maxBytes = maxBytes;
    this.losses = losses;
    lock = FileChannel.open(folder.resolve("lock"), CREATE, WRITE);
    if (!acquire(lock)) {
      lock.close();
      throw new IOException("an agent with these numbers is running already, in " + folder);
    }
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*.json")) {
      for (Path file : files) {
        String name = String.valueOf(file.getFileName());
        if (name.matches("\\d{18}\\.json")) {
          enter(Long.parseLong(name.replace(".json", "")));
        }
      }
    }
    next = sizes.isEmpty() ? 0 : sizes.lastKey() + 1;
  }

  private static boolean acquire(FileChannel lock) throws IOException {
    try {
      return lock.tryLock() != null;
    } catch (OverlappingFileLockException inThisProcess) {
      return false;
    }
  }

  /** Puts a batch on disk, and drops the oldest ones if that passes the bound. */
  synchronized void add(Batch batch) throws IOException {
    Path draft = Files.createDirectories(folder).resolve("draft");
    Files.writeString(draft, Wire.line(batch), CREATE, WRITE, TRUNCATE_EXISTING, SYNC);
    Files.move(draft, file(next), StandardCopyOption.ATOMIC_MOVE);
    enter(next++);
    try (FileChannel entries = FileChannel.open(folder)) {
      entries.force(true);
    }
    while (bytes > maxBytes && sizes.size() > 1) {
      long oldest = sizes.firstKey();
      losses.accept("the buffer is full: dropped " + describe(oldest));
      remove(List.of(oldest));
    }
  }

  /** Returns the oldest batches that fit a size, but at least one if there is any. */
  synchronized Load oldest(int maxLoadBytes) throws IOException {
    List<Long> numbers = new ArrayList<>();
    StringBuilder body = new StringBuilder();
    long size = 0;
    for (Long number = sizes.ceilingKey(0L); number != null; number = sizes.higherKey(number)) {
      size += sizes.getOrDefault(number, 0L);
      if (size > maxLoadBytes && !numbers.isEmpty()) {
        break;
      }
      try {
        body.append(Files.readString(file(number)).strip()).append('\n');
        numbers.add(number);
      } catch (NoSuchFileException | CharacterCodingException e) {
        losses.accept("dropped " + file(number) + ", which is missing or damaged");
        remove(List.of(number));
      }
    }
    return new Load(numbers, body.toString());
  }

  /** Forgets batches, as far as they are still here. */
  synchronized void remove(List<Long> numbers) throws IOException {
    for (long number : numbers) {
      Files.deleteIfExists(file(number));
      Long size = sizes.remove(number);
      bytes -= size == null ? 0 : size;
    }
  }

  synchronized int size() {
    return sizes.size();
  }

  private void enter(long number) throws IOException {
    long size = (Files.size(file(number)) / BLOCK + 1) * BLOCK;
    sizes.put(number, size);
    bytes += size;
  }

  private String describe(long number) {
    try {
      return Wire.parse(Files.readString(file(number)), Batch.class).summary();
    } catch (IOException damaged) {
      return file(number).toString();
    }
  }

  private Path file(long number) {
    return folder.resolve(String.format(Locale.ROOT, "%018d.json", number));
  }

  @Override
  public void close() throws IOException {
    lock.close();
  }
}
