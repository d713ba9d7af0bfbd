package org.tocsin.collector.runtime.run;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.SYNC;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.tocsin.collector.runtime.batch.Batch;
import org.tocsin.collector.runtime.batch.Wire;
import org.tocsin.config.logtrend.agent.AgentConfiguration.Save;

/** Appends samples to a file, as the JSON Lines that {@code replay} and the HTTP API read. */
public final class SaveFile implements Sink {
  private static final Logger LOG = LoggerFactory.getLogger(SaveFile.class);

  private final Path file;
  private final long maxBytes;
  private String unwritten = "";

  /** A line of the file. Its value is a number or a text. */
  private record Row(String agent, String module, Object value, String timestamp) {}

  public SaveFile(Save save, Path folder) {
    file = folder.resolve(save.file()).toAbsolutePath();
    maxBytes = save.maxBytes();
  }

  @Override
  public void accept(Batch batch) throws IOException {
    StringBuilder rows = new StringBuilder();
    for (Batch.Reading reading : batch.data()) {
      Object value = reading.number() == null ? reading.text() : reading.number();
      if (value != null) {
        rows.append(row(batch, reading.name(), value));
      }
    }
    batch.alarms().forEach(alarm -> rows.append(row(batch, "alarm", alarm.words())));
    if (!unwritten.isEmpty()) {
      LOG.warn(
          "{}: dropped a collection that could not be written to {}", batch.agent().name(), file);
    }
    unwritten = rows.toString();
    retry();
  }

  @Override
  public void retry() throws IOException {
    if (unwritten.isEmpty()) {
      return;
    }
    try {
      Files.createDirectories(requireNonNullElse(file.getParent(), file));
      rotate(unwritten.getBytes(UTF_8).length);
      Files.writeString(file, endsInMidLine() ? "\n" + unwritten : unwritten, CREATE, APPEND, SYNC);
      unwritten = "";
    } catch (IOException e) {
      throw new IOException("cannot write " + file + " (" + e + ")", e);
    }
  }

  private static String row(Batch batch, String module, Object value) {
    return Wire.line(new Row(batch.agent().name(), module, value, batch.time().toString()));
  }

  private void rotate(int more) throws IOException {
    if (Files.isRegularFile(file) && Files.size(file) + more > maxBytes) {
      Path older = file.resolveSibling(file.getFileName() + ".1");
      if (Files.exists(older)) {
        LOG.warn("{} is full: dropped the older samples in {}", file, older);
      }
      Files.move(file, older, StandardCopyOption.REPLACE_EXISTING);
    }
  }

  /** After a crash or a full disk, which is to spoil one row only. */
  private boolean endsInMidLine() throws IOException {
    if (!Files.isRegularFile(file) || Files.size(file) == 0) {
      return false;
    }
    try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
      in.seek(in.length() - 1);
      return in.read() != '\n';
    }
  }
}
