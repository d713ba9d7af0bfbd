package org.tocsin.cli.ruletest;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tocsin.api.Value;
import org.tocsin.config.read.Setting;
import org.tocsin.config.tree.Node;

/** Reads a module's values: {@code 10 95x3 _x2 100+50x4}, or a list for texts with blanks. */
final class Series {
  private static final String SILENCE = "_";
  private static final Pattern RUN =
      Pattern.compile(
          "(?:_|(-?\\d{1,30}(?:\\.\\d{1,30})?)([-+]\\d{1,30}(?:\\.\\d{1,30})?)?)x(\\d+)");

  private Series() {}

  /** Returns a value for each moment, or nothing where the module is silent. */
  static List<Optional<Value>> read(Setting setting) {
    List<Optional<Value>> values = new ArrayList<>();
    if (setting.isScalar()) {
      Arrays.stream(setting.text().split("\\s+"))
          .filter(word -> !word.isEmpty())
          .forEach(word -> add(setting, word, values));
    } else {
      for (Setting item : setting.items()) {
        if (item.node() instanceof Node.Scalar scalar && scalar.quoted()) {
          values.add(Optional.of(Value.of(item.text())));
        } else {
          add(item, item.text(), values);
        }
      }
    }
    if (values.isEmpty()) {
      throw setting.mistake("expected values, such as 10 95x3 _ 20");
    }
    return values;
  }

  private static void add(Setting setting, String word, List<Optional<Value>> values) {
    Matcher run = RUN.matcher(word);
    if (!run.matches()) {
      values.add(word.equals(SILENCE) ? Optional.empty() : Optional.of(Value.of(word)));
      return;
    }
    double times = Double.parseDouble(run.group(3));
    if (times < 1 || values.size() + times > Timeline.MAX_INPUTS) {
      throw setting.mistake("a series has from 1 to " + Timeline.MAX_INPUTS + " values");
    }
    for (int index = 0; index < times; index++) {
      values.add(Optional.ofNullable(nth(run, index)).map(Value::of));
    }
  }

  private static @Nullable String nth(Matcher run, int index) {
    if (run.group(2) == null) {
      return run.group(1);
    }
    BigDecimal rise = new BigDecimal(run.group(2)).multiply(BigDecimal.valueOf(index));
    return new BigDecimal(run.group(1)).add(rise).toPlainString();
  }
}
