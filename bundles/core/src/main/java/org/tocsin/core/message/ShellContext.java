package org.tocsin.core.message;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Follows enough POSIX shell syntax to tell what kind of quoting is open at the end of a text. */
final class ShellContext {
  private static final Pattern HERE_DOCUMENT =
      Pattern.compile("<<-?[ \\t]*\\\\?['\"]?([A-Za-z0-9_]+)['\"]?");

  enum Quoting {
    NONE,
    SINGLE,
    DOUBLE,
    HERE_DOCUMENT,
    ARITHMETIC
  }

  /** A construct that is open, and the text that closes it. */
  private record Frame(Quoting quoting, String closer) {}

  private static final Frame TOP = new Frame(Quoting.NONE, "");
  private static final Frame COMMENT = new Frame(Quoting.SINGLE, "\n");

  private final Deque<Frame> open = new ArrayDeque<>();
  private @Nullable String hereDocumentEnd;
  private boolean danglingBackslash;
  private boolean danglingDollar;
  private boolean atStart = true;

  Quoting quoting() {
    return frame().quoting();
  }

  /** Tells, once, whether the text ends in a backslash that escapes whatever comes next. */
  boolean takeDanglingBackslash() {
    boolean dangling = danglingBackslash;
    danglingBackslash = false;
    return dangling;
  }

  /** Tells, once, whether the text ends in a dollar that expands whatever comes next. */
  boolean takeDanglingDollar() {
    boolean dangling = danglingDollar;
    danglingDollar = false;
    return dangling;
  }

  void read(String text) {
    int at = 0;
    while (at < text.length()) {
      danglingBackslash = false;
      danglingDollar = false;
      at += step(text, at);
    }
    atStart = false;
  }

  private Frame frame() {
    return requireNonNullElse(open.peek(), TOP);
  }

  /** Reads one token and returns its length. */
  private int step(String text, int at) {
    Frame frame = frame();
    if (!open.isEmpty() && closes(frame, text, at)) {
      open.pop();
      return frame.equals(COMMENT) ? 0 : frame.closer().length();
    }
    if (frame.quoting() == Quoting.SINGLE) {
      return 1;
    }
    boolean last = at == text.length() - 1;
    return switch (text.charAt(at)) {
      case '\\' -> {
        danglingBackslash = last;
        yield 2;
      }
      case '$' -> {
        danglingDollar = last;
        yield expansion(text, at);
      }
      case '`' -> enter(Quoting.NONE, "`", 1);
      case '(' -> parenthesis(text, at);
      default -> frame.quoting() == Quoting.NONE ? unquoted(text, at) : 1;
    };
  }

  private static boolean closes(Frame frame, String text, int at) {
    int end = at + frame.closer().length();
    return text.startsWith(frame.closer(), at)
        && (frame.quoting() != Quoting.HERE_DOCUMENT
            || end == text.length()
            || text.charAt(end) == '\n');
  }

  private int expansion(String text, int at) {
    if (text.startsWith("$((", at)) {
      return enter(Quoting.ARITHMETIC, "))", 3);
    }
    if (text.startsWith("$(", at)) {
      return enter(Quoting.NONE, ")", 2);
    }
    return text.startsWith("$$", at) ? 2 : 1;
  }

  private int parenthesis(String text, int at) {
    return switch (quoting()) {
      case NONE ->
          text.startsWith("((", at)
              ? enter(Quoting.ARITHMETIC, "))", 2)
              : enter(Quoting.NONE, ")", 1);
      case ARITHMETIC -> enter(Quoting.ARITHMETIC, ")", 1);
      default -> 1;
    };
  }

  private int unquoted(String text, int at) {
    return switch (text.charAt(at)) {
      case '\'' -> enter(Quoting.SINGLE, "'", 1);
      case '"' -> enter(Quoting.DOUBLE, "\"", 1);
      case '#' -> comment(text, at);
      case '<' -> announceHereDocument(text, at);
      case '\n' -> startHereDocument();
      default -> 1;
    };
  }

  private int comment(String text, int at) {
    if (at == 0 ? atStart : " \t\n;&|(".indexOf(text.charAt(at - 1)) >= 0) {
      open.push(COMMENT);
    }
    return 1;
  }

  private int announceHereDocument(String text, int at) {
    Matcher operator = HERE_DOCUMENT.matcher(text).region(at, text.length());
    if (!operator.lookingAt()) {
      return text.startsWith("<<<", at) ? 3 : 1;
    }
    hereDocumentEnd = operator.group(1);
    return operator.end() - at;
  }

  private int startHereDocument() {
    String end = hereDocumentEnd;
    hereDocumentEnd = null;
    return end == null ? 1 : enter(Quoting.HERE_DOCUMENT, "\n" + end, 0);
  }

  private int enter(Quoting quoting, String closer, int length) {
    open.push(new Frame(quoting, closer));
    return length;
  }
}
