package org.tocsin.shell.frame;

import java.util.function.BiConsumer;
import org.tocsin.shell.output.Screen;
import picocli.CommandLine.Option;

/** The choice between text and JSON. */
public final class Format {
  @Option(names = "--json", description = "Print JSON, with nothing cut.")
  boolean json;

  public boolean isJson() {
    return json;
  }

  /** Prints a result as JSON if that was asked for, and otherwise in the given way. */
  public <T> void print(Screen screen, T result, BiConsumer<T, Screen> asText) {
    if (json) {
      screen.json(result);
    } else {
      asText.accept(result, screen);
    }
  }
}
