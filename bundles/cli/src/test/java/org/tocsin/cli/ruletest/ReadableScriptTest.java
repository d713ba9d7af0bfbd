package org.tocsin.cli.ruletest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class ReadableScriptTest {
  @Property(seed = "7", tries = 30)
  void aShellReadsItAsItReadsTheRealScript(@ForAll("values") String value) throws Exception {
    String script =
        "tocsin1='"
            + value.replace("'", "'\\''")
            + "'; "
            + "printf '%s|' \"${tocsin1}\" \"a ${tocsin1} b\" 'a '\"${tocsin1}\"' b'";

    String readable = ReadableScript.of(script);

    assertThat(readable).doesNotContain("tocsin1");
    assertThat(output(readable)).isEqualTo(output(script)).startsWith(value + "|");
  }

  @Provide
  Arbitrary<String> values() {
    return Arbitraries.strings().withChars("a '\"\\$*\n").ofMaxLength(6);
  }

  private static String output(String script) throws IOException {
    return new String(
        new ProcessBuilder("sh", "-c", script).start().getInputStream().readAllBytes(), UTF_8);
  }
}
