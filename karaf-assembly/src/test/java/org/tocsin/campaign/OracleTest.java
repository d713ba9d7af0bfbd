package org.tocsin.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class OracleTest {
  @Test
  void firesAtTheFirstAndTheThirdHighSampleInARow() {
    String levels = "_HH_HHHH__";
    Oracle oracle = new Oracle();
    List<String> caused = new ArrayList<>();
    for (int i = 0; i < levels.length(); i++) {
      oracle.take(Sample.numbered(new Series("web", "other"), i, false));
      for (Message message :
          oracle.take(Sample.numbered(new Series("web", "cpu"), i, levels.charAt(i) == 'H'))) {
        caused.add(i + " " + message.kind() + " " + message.template() + " " + message.action());
      }
    }
    assertThat(caused)
        .containsExactly(
            "1 FIRED high page",
            "3 RECOVERED high page",
            "4 FIRED high page",
            "6 FIRED lasting page",
            "6 FIRED lasting ticket",
            "8 RECOVERED high page",
            "8 RECOVERED lasting page",
            "8 RECOVERED lasting ticket");
  }
}
