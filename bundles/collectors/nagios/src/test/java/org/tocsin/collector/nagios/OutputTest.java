package org.tocsin.collector.nagios;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import org.junit.jupiter.api.Test;
import org.tocsin.collector.nagios.Output.Measure;

class OutputTest {

  @Test
  void partsTextFromPerformanceDataOnEveryLine() {
    Output output =
        Output.parse(
            "OK - fine | /=26MB;59;60;0;99\nroot is fine\nso is home | a=1,5s\nb=-2e3%;;\n");

    assertThat(output.text()).isEqualTo("OK - fine\nroot is fine\nso is home");
    assertThat(output.measures())
        .containsExactly(
            new Measure("/", 26, "MB"), new Measure("a", 1.5, "s"), new Measure("b", -2000, "%"));
  }

  @Test
  void readsQuotedLabelsAndSkipsWhatIsNoMeasure() {
    assertThat(Output.parse("x=1|'it''s up'=1c u=U;1 junk =3 v=1.2.3 w=.5").measures())
        .containsExactly(new Measure("it's up", 1, "c"), new Measure("w", 0.5, ""));
  }

  @Property(seed = "6", tries = 500)
  void readsAnyText(
      @ForAll @Chars({'|', '\'', '=', ';', ' ', '\n', '1', '.', ',', 'e', '-', 'a'}) String text) {
    assertThat(Output.parse(text).measures())
        .allMatch(measure -> Double.isFinite(measure.value()) && !measure.label().isEmpty());
  }
}
