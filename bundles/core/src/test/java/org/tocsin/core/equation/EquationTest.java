package org.tocsin.core.equation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EquationTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      SUPERIOR( Cpu,90 , 2*3600 ) | superior(cpu, 90, 2h)
      superior(a,1) and duration(90) | superior(a, 1, 1m30s)
      equal(a,1) AND duration(120) AND equal(b,1) | equal(a, 1, 2m) AND equal(b, 1)
      equal(a,1) AND equal(b,1) AND duration(120) | equal(a, 1) AND equal(b, 1, 2m)
      (NOT equal(a,1)) AND duration(120) | NOT equal(a, 1) AND duration(2m)
      NOT (equal(a,1) AND duration(120)) | NOT equal(a, 1, 2m)
      ((NOT equal(a,1)) OR (equal(b,1) AND equal(c,1))) | NOT equal(a, 1) OR equal(b, 1) AND equal(c, 1)
      between(a + b, (10+8)/5, 15) | between(a + b, 3.6, 15)
      equal((a-(b-c))*-(a+b[5,6])/2, -1e3) | equal((a - (b - c)) * -(a + b[5, 6]) / 2, -1000)
      average(a,3600,BETWEEN,1,2,0.5) | average(a, 1h, between, 1, 2, 0.5)
      inferior(time_until(a,100,1H),4h) | inferior(time_until(a, 100, 1h), 14400)
      equal(5_min.load['Web-1'], 'say "Hi"') | equal(5_min.load["Web-1"], "say ""Hi""\")
      """)
  void hasACanonicalSpelling(String text, String canonical) {
    assertThat(Equation.parse(text)).hasToString(canonical).isEqualTo(Equation.parse(canonical));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      ~~ | 1 | expected a condition
      superoir(cpu, 90) | 1 | did you mean 'superior'?
      cpu > 90 | 1 | write superior(cpu, 90)
      superior(cpu 90) | 14 | superior(x, limit[, duration])
      superior(cpu, 90%) | 17 | bare number
      superior(cpu, 90, 5min) | 19 | 90s, 5m
      superior(cpu, 90, load) | 19 | cannot depend on a variable
      superior(cpu, 90, 367d) | 19 | 0 to 366d
      superior(cpu, 90, -1) | 19 | 0 to 366d
      superior(cpu, "90") | 15 | without quotes
      superior(cpu, 1/0) | 16 | divides by zero
      superior(cpu, 1e308*10) | 20 | too large
      superior(cpu[5], 1) | 15 | cpu[5, 7]
      superior(``, 1) | 10 | is empty
      superior(rat(cpu, 1h), 1) | 10 | did you mean 'rate'?
      superior(rate(5, cpu), 1) | 15 | put the variable first
      superior(average(cpu, 1h), 1) | 10 | average(x, duration, superior, limit)
      rate(cpu, 1h) | 1 | compare it
      between(cpu, 9, 1) | 14 | lower first
      average(cpu, 0, superior, 1) | 14 | such as 1h
      average(cpu, 1h, above, 1) | 18 | one of superior
      equal(a, "up) | 10 | add a closing "
      equal(a, 1) && equal(b, 1) | 13 | write AND
      equal(a, 1) AND | 16 | found the end
      (equal(a, 1) | 13 | '(' at column 1
      equal(a, 1)) | 12 | remove it
      duration(120) AND equal(a, 1) | 1 | (...) AND duration(d)
      equal(a, 1) AND NOT duration(120) | 21 | NOT (... AND duration(d))
      equal(a, 1) OR duration(120) | 16 | (...) AND duration(d)
      time_interval("9 h", "10 h") | 1 | no variable
      time_interval("monday", "10 h") | 25 | every week but the end comes every day
      time_interval("2002", "2001") | 23 | not after the start
      time_interval("9 h", "9:00") | 22 | not after the start
      time_interval("09/14/2001", "2002") | 15 | day/month/year
      time_interval("mon 14 sep 2001", "2002") | 15 | is a friday
      time_interval("friday 13", "14") | 15 | remove the weekday
      time_interval("april 9 h", "may") | 15 | skips the day
      time_interval("24 avril", "may") | 15 | did you mean 'april'?
      time_interval("9:00Z", "10:00Z") | 15 | remove the offset
      time_interval(9, 10) | 15 | a quoted date
      """)
  void errorGivesTheColumnAndAFix(String text, int column, String fix) {
    assertThatExceptionOfType(EquationException.class)
        .isThrownBy(() -> Equation.parse(text))
        .withMessageContaining(fix)
        .extracting(EquationException::column)
        .isEqualTo(column);
  }

  @Test
  void lengthAndNestingAreLimited() {
    String term = "equal(a, 1)";
    Equation plain = Equation.parse(term);
    assertThat(Equation.parse(term + " ".repeat(4096 - term.length()))).isEqualTo(plain);
    assertThat(Equation.parse("(".repeat(32) + term + ")".repeat(32))).isEqualTo(plain);
    assertThat(
            Equation.parse("equal(a" + "+a".repeat(497) + ", 1)").lookBack(Duration.ofSeconds(1)))
        .hasSeconds(2);

    Map.of(
            term + " ".repeat(4096), "4096 characters",
            "equal(a" + "+a".repeat(498) + ", 1)", "1000 words",
            "(".repeat(33) + term, "32 deep",
            "NOT ".repeat(33) + term, "32 deep",
            "equal(" + "-".repeat(33), "32 deep",
            "equal(" + "rate(".repeat(33), "32 deep")
        .forEach(
            (text, limit) ->
                assertThatThrownBy(() -> Equation.parse(text)).hasMessageContaining(limit));
  }

  @Test
  void variablesAreDistinctAndInOrderOfFirstUse() {
    assertThat(Equation.parse("between(B + a[9, 1], b, `Disk{m=\"/\"}`[\"web-1\"])").variables())
        .containsExactly(
            new Variable(new Variable.Owner.Own(), "b", false),
            new Variable(new Variable.Owner.Numbered(9, 1), "a", false),
            new Variable(new Variable.Owner.Named("web-1"), "Disk{m=\"/\"}", true));
  }

  @ParameterizedTest
  @CsvSource({
    "Cpu System, cpu_system",
    "Sent on eth1 (10.0.0.1), sent_on_eth1",
    "Load (1 (one) min) average, load_average",
    "Odd (name, odd_(name"
  })
  void namesAModule(String module, String variable) {
    assertThat(Variable.nameOf(module)).isEqualTo(variable);
  }

  @Test
  void looksBackOverTheDurationAndTheAgeOfAValue() {
    assertThat(Equation.parse("superior(a, 1, 2h)").lookBack(Duration.ofMinutes(5)))
        .hasMinutes(140);
  }
}
