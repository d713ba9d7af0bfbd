package org.tocsin.input.pandora;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.Instant;
import java.util.zip.ZipInputStream;
import org.jspecify.annotations.Nullable;
import org.tocsin.core.text.Names;

/** A file as it arrived. Its name is the sender's, and is only ever shown. */
final class AgentFile {
  static final int MAX_BYTES = 8 << 20;
  static final String TOO_LARGE = "the file is over " + MAX_BYTES + " bytes";

  private final String name;
  private final String origin;
  private final byte[] content;
  private final boolean zipped;
  private final @Nullable Instant modified;

  AgentFile(
      String name, String origin, byte[] content, boolean zipped, @Nullable Instant modified) {
    this.name = name;
    this.origin = origin;
    this.content = content;
    this.zipped = zipped;
    this.modified = modified;
  }

  String name() {
    return name;
  }

  byte[] content() {
    return content;
  }

  boolean isZipped() {
    return zipped;
  }

  /** Returns when it was written, which only a file in the spool folder tells. */
  @Nullable Instant modified() {
    return modified;
  }

  /** Returns the content, unpacked if need be. */
  byte[] xml() throws BadFileException {
    byte[] xml = zipped ? unzip() : content;
    if (xml.length > MAX_BYTES) {
      throw new BadFileException(TOO_LARGE + (zipped ? " when unpacked" : ""));
    }
    return xml;
  }

  private byte[] unzip() throws BadFileException {
    try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(content), ISO_8859_1)) {
      if (zip.getNextEntry() == null) {
        throw new BadFileException("the file is not a ZIP archive");
      }
      byte[] xml = zip.readNBytes(MAX_BYTES + 1);
      if (xml.length <= MAX_BYTES && zip.getNextEntry() != null) {
        throw new BadFileException("the ZIP archive holds more than one file");
      }
      return xml;
    } catch (IOException | IllegalArgumentException e) {
      throw new BadFileException("the ZIP archive is damaged", e);
    }
  }

  @Override
  public String toString() {
    return Names.quote(name) + " from " + origin;
  }
}
