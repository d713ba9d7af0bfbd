package org.tocsin.shell.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.PrintStream;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Collection;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tocsin.api.Value;
import org.tocsin.core.text.Durations;
import org.tocsin.core.text.Moments;
import org.tocsin.core.text.Names;
import org.tocsin.formats.Json;

/** The one way out for a verb's output. It writes UTF-8, whatever the server's locale. */
public final class Screen {
  /** Stands for what is absent, such as the module of an equation. */
  public static final String NOTHING = "-";

  private static final int BUFFER_CHARACTERS = 16_384;

  private final PrintStream out;
  private final ZoneId zone;
  private final StringBuilder buffer = new StringBuilder();

  public Screen(PrintStream out, ZoneId zone) {
    this.out = out;
    this.zone = zone;
  }

  public ZoneId zone() {
    return zone;
  }

  /** Prints exactly one line. */
  public void line(String text) {
    buffer.append(Printable.line(text)).append('\n');
    if (buffer.length() > BUFFER_CHARACTERS) {
      flush();
    }
  }

  /** Prints a text of several lines, such as YAML. */
  public void document(String text) {
    buffer.append(Printable.lines(text)).append(text.isEmpty() || text.endsWith("\n") ? "" : "\n");
  }

  public void json(Object result) {
    document(Json.write(result));
  }

  /** Spells a time, a value, a constant or a collection of them as listings do. */
  public String spell(@Nullable Object thing) {
    String text;
    if (thing instanceof Instant time) {
      text = Moments.format(time.toEpochMilli(), zone);
    } else if (thing instanceof Duration length) {
      text = Durations.format(length);
    } else if (thing instanceof Value value) {
      text = value.asText();
    } else if (thing instanceof Enum<?> constant) {
      text = Names.of(constant);
    } else if (thing instanceof Boolean yes) {
      text = yes ? "yes" : "no";
    } else if (thing instanceof Collection<?> several) {
      text = several.stream().map(this::spell).collect(joining(", "));
    } else {
      text = Objects.toString(thing, "");
    }
    return text.isEmpty() ? NOTHING : text;
  }

  public void flush() {
    out.writeBytes(buffer.toString().getBytes(UTF_8));
    out.flush();
    buffer.setLength(0);
  }
}
