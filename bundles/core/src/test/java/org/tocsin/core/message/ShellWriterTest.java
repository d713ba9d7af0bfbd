package org.tocsin.core.message;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tocsin.api.command.TextKind;

/** Runs the scripts in real shells. */
class ShellWriterTest {
  private static final String HOSTILE = "it's \"$(touch ran)\" `touch ran`; \\ * ${HOME} é\nEOF\n#";
  private static final List<String> PLACES =
      List.of(
          "printf '%s' <@>",
          "printf '%s' \"<@>\"",
          "printf '%s' '<@>'",
          "printf '%s' \"$(printf '%s' '<@>')\"",
          "printf '%s' \"`printf '%s' <@>`\"",
          "x=<@>; # don't mind @\nprintf '%s' \"$x\"",
          "f() { printf '%s' \"$1\"; }; (f $((1+(2)))>/dev/null; f <@>)",
          "x=$(cat <<EOF\n<@>\nEOF\n); printf '%s' \"$x\"");

  @TempDir Path folder;

  static Stream<String> places() {
    return PLACES.stream();
  }

  @ParameterizedTest
  @MethodSource("places")
  void aValueIsLiteralWhereverItStands(String line) throws Exception {
    for (String shell : List.of("sh", "bash")) {
      assertThat(run(shell, line, HOSTILE, folder)).isEqualTo("[" + HOSTILE + "]");
    }
    assertThat(folder).isEmptyDirectory();
  }

  @Property(seed = "7", tries = 150)
  void anyTextComesThrough(@ForAll("syntax") String value, @ForAll long place) throws Exception {
    String line = PLACES.get(Math.floorMod(place, PLACES.size()));
    assertThat(run("sh", line, value, Path.of("target"))).isEqualTo("[" + value + "]");
  }

  @Provide
  Arbitrary<String> syntax() {
    return Arbitraries.strings().withChars("'\"\\$`(){}#*?[];&|<>!~ \t\n-=q").ofMaxLength(12);
  }

  @Test
  void aDollarOrBackslashBeforeAMacroStaysItself() throws Exception {
    assertThat(run("sh", "printf '%s ' $@ \"$@\" \\@ \"\\@\"", "HOME", folder))
        .isEqualTo("$HOME $HOME \\HOME \\HOME ");
  }

  @Test
  void arithmeticTakesOnlyIntegers() throws Exception {
    assertThat(run("bash", "printf $((@ + 1))", "41", folder)).isEqualTo("42");
    assertThat(run("bash", "printf $((@ + 1))", "a[$(touch ran)]", folder))
        .contains("not an integer");
    assertThat(folder).isEmptyDirectory();
  }

  /** In the line, @ is the macro, and angle brackets around it stand for square ones. */
  private static String run(String shell, String line, String value, Path folder) throws Exception {
    TextWriter writer = TextWriter.of(TextKind.SHELL);
    String[] parts = ("set -f; " + line.replace("<@>", "[@]")).split("@", -1);
    for (int i = 0; i < parts.length; i++) {
      writer.code(parts[i]);
      if (i < parts.length - 1) {
        writer.data(value);
      }
    }
    Process process =
        new ProcessBuilder(shell).directory(folder.toFile()).redirectErrorStream(true).start();
    try (var script = process.getOutputStream()) {
      script.write(writer.finish().getBytes(StandardCharsets.UTF_8));
    }
    return new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
  }
}
