package org.tocsin.core.message;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tocsin.api.command.TextKind;

/** Expands the macros of one notification's fields, in a single pass over each. */
final class FieldRenderer {
  /** Fields can quote earlier ones, so their size could otherwise grow exponentially. */
  private static final int MAX_QUOTED_FIELD = 256 * 1024;

  private static final Pattern FIELD = Pattern.compile("(?i)_field([1-9]|1[0-9]|20)_");
  private static final Pattern CHART = Pattern.compile("(?i)_modulegraph(th)?_([1-9][0-9]{0,3})h_");

  private static final Pattern MACRO_LIKE = Pattern.compile("(?<!\\w)_[A-Za-z][\\w-]*_");

  private final Decision decision;
  private final List<FieldSpec> fields;
  private final List<String> texts;
  private final boolean masking;
  private final Map<Integer, String> quoted = new ConcurrentHashMap<>();

  /** With {@code masking}, a secret field that another one quotes shows as asterisks. */
  FieldRenderer(Decision decision, List<FieldSpec> fields, List<String> texts, boolean masking) {
    this.decision = decision;
    this.fields = fields;
    this.texts = texts;
    this.masking = masking;
  }

  /** Tells whether a decision has a value for all that looks like a macro in a text. */
  static boolean canExpand(String text, Decision decision) {
    String rest = CHART.matcher(FIELD.matcher(text).replaceAll(" ")).replaceAll(" ");
    for (Macro macro : decision.macros()) {
      rest = rest.replaceAll("(?i)" + Pattern.quote(macro.name()), " ");
    }
    return !MACRO_LIKE.matcher(rest).find();
  }

  /** Renders the field at a position, from 1. */
  String field(int position, TextKind kind, Function<ChartRequest, String> charts) {
    return render(texts.get(position - 1), position, kind, charts);
  }

  /** Renders a script's line, which may quote any field. */
  String script(Script script) {
    return render(script.line(), FieldKey.MAX_POSITION + 1, TextKind.SHELL, chart -> "");
  }

  private String render(
      String text, int position, TextKind kind, Function<ChartRequest, String> charts) {
    if (text.isEmpty()) {
      return text;
    }
    TextWriter out = TextWriter.of(kind);
    int written = 0;
    int at = text.indexOf('_');
    while (at >= 0) {
      Insertion insertion = insertionAt(text, at, position, charts);
      if (insertion == null) {
        at = text.indexOf('_', at + 1);
        continue;
      }
      out.code(text.substring(written, at));
      if (insertion.trusted() && kind != TextKind.SHELL) {
        out.code(insertion.text());
      } else {
        out.data(insertion.text());
      }
      written = at + insertion.length();
      at = text.indexOf('_', written);
    }
    out.code(text.substring(written));
    return out.finish();
  }

  private @Nullable Insertion insertionAt(
      String text, int at, int position, Function<ChartRequest, String> charts) {
    Macro macro = decision.macroAt(text, at).orElse(null);
    if (macro != null) {
      // The home URL is the operator's own setting, and is of no use percent-encoded.
      return new Insertion(
          macro.name().length(), macro.value(), macro.name().equals(Macro.HOME_URL));
    }
    Matcher field = FIELD.matcher(text).region(at, text.length());
    if (field.lookingAt()) {
      int other = Integer.parseInt(field.group(1));
      return other < position ? new Insertion(field.end() - at, quote(other), false) : null;
    }
    Matcher chart = CHART.matcher(text).region(at, text.length());
    if (chart.lookingAt()) {
      Duration period = Duration.ofHours(Integer.parseInt(chart.group(2)));
      String drawn = charts.apply(new ChartRequest(period, chart.group(1) != null));
      return new Insertion(chart.end() - at, drawn, true);
    }
    return null;
  }

  private String quote(int position) {
    FieldSpec field = position <= fields.size() ? fields.get(position - 1) : null;
    if (masking && field != null && field.secret()) {
      return Draft.MASK;
    }
    String text = quoted.get(position);
    if (text == null) {
      text = field(position, field == null ? TextKind.PLAIN : field.kind(), chart -> "");
      text = text.substring(0, Math.min(text.length(), MAX_QUOTED_FIELD));
      quoted.put(position, text);
    }
    return text;
  }

  /** What replaces the macro of this length. Trusted text is not escaped. */
  private record Insertion(int length, String text, boolean trusted) {}
}
