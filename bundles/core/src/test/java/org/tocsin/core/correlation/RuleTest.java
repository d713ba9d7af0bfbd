package org.tocsin.core.correlation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tocsin.api.Priority;
import org.tocsin.core.message.AlertKey;

class RuleTest {
  private static final Item EVENT =
      new Item(
          Item.Kind.EVENT,
          1,
          0,
          new AlertKey("web-1", "cpu", "hot"),
          List.of("eu", "web"),
          "cron",
          "job",
          Priority.WARNING,
          "Say \"hi\" C:\\tmp",
          "a, b",
          "x1",
          Map.of("load", "5.0", "user.id", "root"));

  private static final List<String> RULES =
      List.of(
          "(log.source = \"sshd\" and log.text ~ 'Failed (?!key)\\w+') count 5",
          "not event.custom.load = 5 xor (event.severity >= major nor not (event.tag != a))",
          "event.text = 'Say \"hi\" C:\\\\tmp' or event.text ~ C:\\\\t nand log.custom.n <= -1.5e3");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ``                                | column 1: expected a field such as log.text, without quotes, but found the end
          log.text = a and                  | column 17: expected a field
          ()                                | column 2: expected a field
          "log.text" = a                    | column 1: expected a field
          log.txet = a                      | column 1: 'log.txet' is not a field; did you mean 'log.text'?
          source = a                        | column 1: 'source' is not a field; did you mean 'log.source'?
          log.module = a                    | column 1: 'log.module' is not a field
          log.text.x = a                    | column 1: 'log.text.x' is not a field
          log.custom = a                    | column 1: name the custom field, as in log.custom.user
          log.custom. = a                   | column 1: name the custom field
          log.text is a                     | column 10: expected one of = == != < <= > >= ~ !~, but found 'is'
          log.text =                        | column 11: expected a value, but found the end
          log.text =~ a                     | column 11: expected a value, but found '~'
          log.text > a                      | column 12: expected a number after >, but found 'a'
          log.text = "a\\"                  | column 12: this quote is not closed
          !log.text = a                     | column 1: '!' means nothing here
          log.text ~ "a)"                   | column 13: this is not a regular expression: Unmatched closing ')'
          log.text ~ *a                     | column 12: this is not a regular expression
          log.text ~ "*a"                   | column 13: this is not a regular expression
          log.severity > warnng             | column 16: 'warnng' is not a severity; did you mean 'warning'?
          log.text = a b                    | column 14: expected and, or, xor, nand, nor, nxor or count, but found 'b'
          log.text = a)                     | column 13: expected and, or
          log.text = a count                | column 19: expected a count from 1 to 10000, but found the end
          log.text = a count 0              | column 20: expected a count from 1 to 10000
          log.text = a count 10001          | column 20: expected a count from 1 to 10000
          (log.text = a count 2)            | column 15: parentheses mean the same item, so count goes after them
          not (log.text = a                 | column 18: expected ')' to close the one at column 5
          (log.text = a and event.text = b) | column 1: parentheses mean the same item, and none is both
          """)
  void anErrorNamesItsColumn(String rule, String message) {
    assertThatThrownBy(() -> Rule.parse(rule))
        .isInstanceOf(RuleException.class)
        .hasMessageStartingWith(message);
  }

  @Test
  void refusesARulePastALimit() {
    assertThatThrownBy(() -> Rule.parse(" ".repeat(10_001)))
        .hasMessage("column 10001: a rule has at most 10000 characters");
    assertThatThrownBy(() -> Rule.parse("(".repeat(17)))
        .hasMessage("column 17: parentheses nest at most 16 deep");
    assertThatThrownBy(() -> Rule.parse("log.text = a or ".repeat(201)))
        .hasMessage("column 3201: a rule has at most 200 terms");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          EVENT.Source == cron                                         | true
          event.source = Cron                                          | false
          event.source ~ ^CR                                           | true
          log.source != cron                                           | false
          event.text = 'Say "hi" C:\\\\tmp'                            | true
          event.custom.load = 5                                        | true
          event.custom.load = "5"                                      | false
          event.custom.load < 10                                       | true
          event.custom.user.id > 0                                     | false
          event.custom.user.id != 0                                    | true
          event.custom.absent = ""                                     | true
          event.group = web                                            | true
          event.group != web                                           | false
          event.tag = b                                                | true
          event.severity > minor                                       | true
          event.severity != 3                                          | false
          event.severity ~ ^warn                                       | true
          (event.module = cpu and event.alert = hot)                   | true
          (event.type = job or event.agent = x and event.extra_id = y) | false
          (log.text = a or not event.agent !~ web)                     | true
          (event.type = job nand event.agent = x)                      | true
          (event.type = job nor event.agent = x)                       | false
          (event.type = job xor event.agent = web-1)                   | false
          (event.type = x nxor event.agent = x)                        | true
          """)
  void testsAnItem(String rule, boolean passes) {
    assertThat(Rule.parse(rule).blocksPassed(EVENT) != null).isEqualTo(passes);
  }

  @Test
  void rulesAreEqualOnlyIfTheyMeanTheSame() {
    assertThat(Rule.parse("LOG.TEXT=a  COUNT 1")).isEqualTo(Rule.parse("log.text = 'a'"));
    assertThat(Rule.parse("log.text = 5")).isNotEqualTo(Rule.parse("log.text = '5'"));
  }

  @Property(seed = "7", tries = 5000)
  void aMangledRuleGetsAColumnOrReadsBackFromItsSpelling(@ForAll long seed) {
    Random random = new Random(seed);
    StringBuilder text = new StringBuilder(RULES.get(random.nextInt(RULES.size())));
    String marks = "()\"'\\!~=<. 0[{*\n\0\u2003\ud83d";
    for (int edits = random.nextInt(4); edits > 0; edits--) {
      int at = random.nextInt(text.length());
      int mark = random.nextInt(marks.length());
      text.replace(at, at + random.nextInt(3), marks.substring(mark, mark + random.nextInt(2)));
    }
    Rule rule;
    try {
      rule = Rule.parse(text.toString());
    } catch (RuleException e) {
      assertThat(e.getMessage()).matches("(?s)column \\d+: .+");
      assertThat(Integer.parseInt(e.getMessage().split("[ :]", 3)[1]))
          .isBetween(1, text.length() + 1);
      return;
    }
    Rule again = Rule.parse(rule.toString());
    assertThat(again).isEqualTo(rule);
    assertThat(again.blocksPassed(EVENT)).isEqualTo(rule.blocksPassed(EVENT));
  }
}
