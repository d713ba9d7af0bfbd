package org.tocsin.command.xmessage;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.CopyOnWriteArrayList;
import org.tocsin.api.command.Outcome;
import org.tocsin.command.support.process.Execution;
import org.tocsin.command.support.process.Program;
import org.tocsin.command.support.process.Tool;

/** An X display, and the windows that this Command has open on it. */
final class Desktop {
  /** An X server takes about 256 clients, and its user needs some of them. */
  private static final int MAX_WINDOWS = 50;

  /** How long a window is watched for failing at once. */
  private static final Duration SETTLING = Duration.ofMillis(300);

  private static final int FIRST_BUTTON = 101;
  private static final int LAST_BUTTON = 125;

  private final String display;
  private final List<Execution> windows = new CopyOnWriteArrayList<>();

  Desktop(String display) {
    this.display = display;
  }

  /**
   * Opens a window. A running xmessage may be showing it or waiting on a dead display, so the
   * display is first tried with a window of one pixel that closes itself.
   */
  Outcome show(Tool tool, String xauthority, String text, Duration limit)
      throws IOException, InterruptedException {
    windows.removeIf(window -> !window.isRunning());
    if (windows.size() >= MAX_WINDOWS) {
      return Outcome.retryLater(MAX_WINDOWS + " windows wait to be closed on " + display);
    }
    Program probe = tool.with("-iconic", "-geometry", "1x1", "-timeout", "1", "-file", "-");
    Outcome tried = onDisplay(probe, xauthority, "Tocsin").run(limit.minus(SETTLING));
    if (tried instanceof Outcome.Unknown) {
      return Outcome.retryLater("the display " + display + " does not answer");
    }
    if (!(tried instanceof Outcome.Delivered)) {
      return tried;
    }
    Execution window =
        onDisplay(tool.with("-title", "Tocsin", "-file", "-"), xauthority, text).start();
    OptionalInt status = window.await(SETTLING);
    if (status.isEmpty()) {
      windows.add(window);
    } else if (status.getAsInt() < FIRST_BUTTON || status.getAsInt() > LAST_BUTTON) {
      return Program.judge(status.getAsInt(), window);
    }
    return Outcome.delivered("shown on " + display);
  }

  private Program onDisplay(Program program, String xauthority, String text) {
    program.variable("DISPLAY", display).variable("LC_ALL", "C.UTF-8").input(text.getBytes(UTF_8));
    return xauthority.isEmpty() ? program : program.variable("XAUTHORITY", xauthority);
  }
}
