package org.tocsin.http.tls;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.regex.Pattern;

/** The text of a PEM file, which may hold several blocks and anything between them. */
record PemFile(Path path, String text) {
  private static final int MAX_BYTES = 1 << 20;
  private static final Pattern BLOCK =
      Pattern.compile("(?s)-----BEGIN ([A-Z0-9 ]+)-----(.*?)-----END \\1-----");

  record Block(String label, String content) {}

  static PemFile read(Path path) throws TlsException {
    try {
      if (Files.size(path) > MAX_BYTES || !Files.isRegularFile(path)) {
        throw new TlsException(path, "it is not a plain file of at most 1 MiB");
      }
      return new PemFile(path, Files.readString(path, ISO_8859_1));
    } catch (NoSuchFileException e) {
      throw new TlsException(path, "there is no such file", e);
    } catch (AccessDeniedException e) {
      throw new TlsException(path, "the server's user may not read it", e);
    } catch (IOException e) {
      throw new TlsException(path, e.toString(), e);
    }
  }

  /** Returns the blocks whose labels end so, in order. */
  List<Block> blocks(String labelEnd) {
    return BLOCK
        .matcher(text)
        .results()
        .filter(found -> found.group(1).endsWith(labelEnd))
        .map(found -> new Block(found.group(1), found.group(2)))
        .toList();
  }

  byte[] decode(Block block) throws TlsException {
    try {
      return Base64.getDecoder().decode(block.content().replaceAll("\\s", ""));
    } catch (IllegalArgumentException e) {
      throw new TlsException(path, "its " + block.label() + " is damaged", e);
    }
  }

  @Override
  public String toString() {
    return path.toString();
  }
}
