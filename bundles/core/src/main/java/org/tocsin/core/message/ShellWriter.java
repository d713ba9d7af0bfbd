package org.tocsin.core.message;

import java.util.regex.Pattern;

/**
 * Writes a shell script in which values are never parsed as part of the operator's line.
 *
 * <p>Each value is assigned to a variable at the very start, where the quoting is certain, and the
 * line only refers to it. A shell does not run what a variable holds, so even syntax that {@link
 * ShellContext} misreads can garble a value but not execute it.
 */
final class ShellWriter implements TextWriter {
  private static final Pattern INTEGER = Pattern.compile("-?[0-9]{1,18}");

  private final StringBuilder assignments = new StringBuilder();
  private final StringBuilder line = new StringBuilder();
  private final ShellContext context = new ShellContext();
  private int variables;

  @Override
  public void code(String text) {
    context.read(text);
    line.append(text);
  }

  @Override
  public void data(String value) {
    // A backslash or dollar just before a macro would otherwise combine with the reference.
    if (context.takeDanglingBackslash()) {
      line.append('\\');
    } else if (context.takeDanglingDollar()) {
      line.insert(line.length() - 1, '\\');
    }
    line.append(
        switch (context.quoting()) {
          case NONE -> '"' + variable(value) + '"';
          case DOUBLE, HERE_DOCUMENT -> variable(value);
          case SINGLE -> "'\"" + variable(value) + "\"'";
          case ARITHMETIC -> operand(value);
        });
  }

  @Override
  public String finish() {
    return assignments.toString() + line;
  }

  private String variable(String value) {
    String name = "tocsin" + ++variables;
    String quoted = value.replace('\0', ' ').replace("'", "'\\''");
    assignments.append(name).append("='").append(quoted).append("'; ");
    return "${" + name + "}";
  }

  /** Arithmetic does evaluate what a variable holds, so anything but an integer is an error. */
  private static String operand(String value) {
    return INTEGER.matcher(value).matches()
        ? value
        : "${tocsin0:?a macro in arithmetic is not an integer}";
  }
}
