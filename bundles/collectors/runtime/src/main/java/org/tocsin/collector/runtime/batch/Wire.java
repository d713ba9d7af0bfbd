package org.tocsin.collector.runtime.batch;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The exchange between a remote agent and the server: a batch a line, and one answer. */
public final class Wire {
  public static final String PATH = "/api/v1/collections";

  /** It holds the largest batch, even if each character needs an escape. */
  public static final int MAX_REQUEST_BYTES = 8 << 20;

  private static final ObjectMapper JSON =
      new ObjectMapper()
          .setDefaultPropertyInclusion(JsonInclude.Include.NON_NULL)
          .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
          .enable(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

  private Wire() {}

  /**
   * What the server says once it has stored a request.
   *
   * @param rejected counts the lines and samples that it will never take
   * @param reasons for the first few of them
   */
  public record Answer(int accepted, int rejected, List<String> reasons) {
    public Answer {
      reasons = List.copyOf(reasons);
    }
  }

  /** What the server says in place of an answer. */
  public record Complaint(String error) {
    public Complaint {
      requireNonNull(error, "error is missing");
    }
  }

  /** Returns a record as a line of JSON, with its line break. */
  public static String line(Record value) {
    try {
      return JSON.writeValueAsString(value) + "\n";
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Reads what {@link #line} wrote. */
  public static <T extends Record> T parse(String line, Class<T> type) throws IOException {
    try {
      @Nullable T value = JSON.readValue(line, type);
      if (value == null) {
        throw new IOException("expected an object");
      }
      return value;
    } catch (JsonProcessingException e) {
      throw new IOException(
          e.getCause() instanceof RuntimeException refusal && refusal.getMessage() != null
              ? refusal.getMessage()
              : e.getOriginalMessage());
    }
  }
}
