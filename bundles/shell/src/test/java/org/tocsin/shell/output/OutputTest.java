package org.tocsin.shell.output;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutputTest {

  @Property(seed = "1", tries = 300)
  void aLineHoldsNoControlCharacter(@ForAll String text) {
    assertThat(Printable.line(text).chars()).noneMatch(Character::isISOControl);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      -5        | -5
      -1.5e-3   | -1.5e-3
      =1+1      | '=1+1
      -2+3      | '-2+3
      +A1       | '+A1
      @SUM(A1)  | '@SUM(A1)
      ` =A1`    | ' =A1
      a;=A1     | "a;'=A1"
      a,"b"     | "a,""b\"""
      """)
  void aCellIsNeverAFormula(String text, String cell) {
    assertThat(Csv.line(text)).isEqualTo(cell);
  }

  @Test
  void aSparklineKeepsASpikeAndADip() {
    double[] values = new double[10_000];
    values[10] = 100;
    values[9_990] = -100;
    assertThat(Sparkline.of(values)).hasSize(72).startsWith("█▅").endsWith("▅▁");
  }

  @Property(seed = "2", tries = 200)
  void aSparklineDrawsAnyFiniteSeries(@ForAll @Size(min = 1, max = 200) double[] values) {
    assertThat(Sparkline.of(values)).hasSize(Math.min(72, values.length));
  }
}
