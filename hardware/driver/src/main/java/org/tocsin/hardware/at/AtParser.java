package org.tocsin.hardware.at;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Queue;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Cuts the modem's output into responses, however the bytes are chunked. Its memory is bounded. */
final class AtParser {
  private static final int MAX_LINE = 2048;
  private static final int MAX_OPEN_HEADERS = 4;
  private static final int MAX_BODY = 320;
  private static final Pattern HEX = Pattern.compile("\\p{XDigit}+");

  private final Queue<Response> ready = new ArrayDeque<>();
  private final StringBuilder text = new StringBuilder();

  /** Headers whose hex is still to come. An unsolicited message may cut into a listed one. */
  private final Deque<String> openHeaders = new ArrayDeque<>();

  private Framing framing = Framing.HEX;
  private boolean afterPrompt;
  private @Nullable LiteralBody literal;
  private char previous;

  private record LiteralBody(String header, int length) {}

  void framing(Framing newFraming) {
    framing = newFraming;
  }

  void feed(byte[] bytes) {
    for (byte next : bytes) {
      feed((char) (next & 0xFF));
    }
  }

  @Nullable Response poll() {
    return ready.poll();
  }

  /**
   * Notes that the modem has fallen silent. If a header promised more characters than came, the
   * rest of the reply was taken for its body: this reads that again as lines.
   */
  void silence() {
    LiteralBody unfinished = literal;
    int lineEnd = text.indexOf("\r\n");
    if (unfinished != null && lineEnd >= 0) {
      String swallowed = text.substring(lineEnd);
      text.setLength(lineEnd);
      endLiteral(unfinished);
      swallowed.chars().forEach(next -> feed((char) next));
    }
  }

  private void feed(char next) {
    boolean lineEnd = next == '\r' || next == '\n';
    boolean endsHeader = next == '\n' && previous == '\r' && text.isEmpty();
    previous = next;
    if (literal != null) {
      if (endsHeader) {
        return;
      }
      if (lineEnd && text.length() >= literal.length()) {
        endLiteral(literal);
        return;
      }
    } else if (lineEnd) {
      endLine();
      return;
    } else if (next == '>' && text.isEmpty()) {
      ready.add(Response.PROMPT);
      afterPrompt = true;
    }
    if (text.length() < MAX_LINE) {
      text.append(next);
    }
  }

  private void endLiteral(LiteralBody body) {
    ready.add(new Response(body.header(), text.toString()));
    text.setLength(0);
    literal = null;
  }

  private void endLine() {
    Response response = new Response(text.toString().strip(), "");
    text.setLength(0);
    // What follows the prompt on its line is the echo of our own message, which may say anything.
    if (!afterPrompt && !response.line().isEmpty()) {
      accept(response);
    }
    afterPrompt = false;
  }

  private void accept(Response response) {
    String line = response.line();
    if (!openHeaders.isEmpty() && HEX.matcher(line).matches()) {
      ready.add(new Response(openHeaders.pop(), line));
      return;
    }
    if (response.is("+CMGL") || response.isOk() || openHeaders.size() == MAX_OPEN_HEADERS) {
      while (!openHeaders.isEmpty()) {
        ready.add(new Response(openHeaders.pop(), ""));
      }
    }
    boolean header = response.is("+CMGL") || response.is("+CMT") || response.is("+CDS");
    if (!header || response.isTextReport()) {
      ready.add(response);
    } else if (framing == Framing.HEX) {
      openHeaders.push(line);
    } else {
      int length = response.number(response.fields().size() - 1).orElse(0);
      literal = new LiteralBody(line, Math.min(length, MAX_BODY));
    }
  }
}
