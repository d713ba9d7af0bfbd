package org.tocsin.http.routing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import org.tocsin.core.text.Names;

/** A request's body, which can be read once. Its Content-Type is ignored. */
public final class Body {
  private static final int MEBIBYTE = 1024 * 1024;
  private static final int MAX_DOCUMENT_MEBIBYTES = 8;

  /** A byte read may be held in a parser's buffer of chars, and again in a string. */
  private static final int HEAP_PER_BYTE = 3;

  private static final ObjectMapper MAPPER =
      JsonMapper.builder()
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .build();

  private final HttpServletRequest request;
  private final HeapBudget.Loan loan;

  Body(HttpServletRequest request, HeapBudget.Loan loan) {
    this.request = request;
    this.loan = loan;
  }

  /**
   * Opens the body, unpacking gzip whether or not it is labelled so. The stream throws a {@link
   * Refusal} once it is past the limit, packed or unpacked.
   */
  public InputStream open(int maxMebibytes) throws IOException {
    boolean labelled = isLabelledGzip();
    if (request.getContentLengthLong() > (long) maxMebibytes * MEBIBYTE) {
      throw tooLarge("the body", maxMebibytes);
    }
    PushbackInputStream sent =
        new PushbackInputStream(new Metered(request.getInputStream(), "the body", maxMebibytes), 2);
    byte[] head = sent.readNBytes(2);
    sent.unread(head);
    if (!labelled && !Arrays.equals(head, new byte[] {0x1f, (byte) 0x8b})) {
      return sent;
    }
    GZIPInputStream unpacked = new GZIPInputStream(sent);
    return new Metered(unpacked, "the unpacked body", maxMebibytes) {
      @Override
      public void close() throws IOException {
        unpacked.close();
      }
    };
  }

  /** Counts heap that the caller holds until the request ends, beyond the bytes that it read. */
  public void retain(long bytes) {
    loan.draw(bytes);
  }

  /** Reads a whole document. */
  public byte[] bytes() throws IOException {
    try (InputStream in = open(MAX_DOCUMENT_MEBIBYTES)) {
      return in.readAllBytes();
    }
  }

  /** Reads a whole document in UTF-8. */
  public String text() throws IOException {
    try {
      String text = UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes())).toString();
      return text.startsWith("\uFEFF") ? text.substring(1) : text;
    } catch (CharacterCodingException e) {
      throw Refusal.invalid("the body is not valid UTF-8");
    }
  }

  /**
   * Reads a JSON object as a record; empty if there is no body.
   *
   * @param example shown in place of the parser's complaint, which may quote a secret
   */
  public <T> Optional<T> json(Class<T> type, String example) throws IOException {
    String text = text();
    try {
      return text.isBlank() ? Optional.empty() : Optional.ofNullable(MAPPER.readValue(text, type));
    } catch (JsonProcessingException e) {
      JsonLocation at = e.getLocation();
      String place =
          at == null ? "" : "line " + at.getLineNr() + ", column " + at.getColumnNr() + ": ";
      throw Refusal.invalid(place + "the body must be JSON of the form " + example);
    }
  }

  private boolean isLabelledGzip() {
    String encoding = requireNonNullElse(request.getHeader("Content-Encoding"), "");
    return switch (encoding.toLowerCase(Locale.ROOT)) {
      case "gzip", "x-gzip" -> true;
      case "", "identity" -> false;
      default ->
          throw new Refusal(
              415,
              "the Content-Encoding "
                  + Names.quote(encoding)
                  + " is not supported; use gzip or none");
    };
  }

  private static Refusal tooLarge(String what, int maxMebibytes) {
    return Refusal.tooLarge(what + " is larger than " + maxMebibytes + " MiB");
  }

  /** Counts what passes against the limit and the loan. Closing it leaves its source open. */
  private class Metered extends InputStream {
    private final InputStream source;
    private final String what;
    private final int maxMebibytes;
    private long total;

    Metered(InputStream source, String what, int maxMebibytes) {
      this.source = source;
      this.what = what;
      this.maxMebibytes = maxMebibytes;
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      int count = source.read(into, offset, length);
      if (count > 0) {
        total += count;
        if (total > (long) maxMebibytes * MEBIBYTE) {
          throw tooLarge(what, maxMebibytes);
        }
        loan.draw((long) HEAP_PER_BYTE * count);
      }
      return count;
    }

    /** On 0, GZIPInputStream would drop the members that have not arrived yet without a word. */
    @Override
    public int available() {
      return 1;
    }
  }
}
