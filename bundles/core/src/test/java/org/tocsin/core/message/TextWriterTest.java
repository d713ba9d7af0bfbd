package org.tocsin.core.message;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tocsin.api.command.TextKind;

class TextWriterTest {

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "JSON | {\"a\": \"@\"}      | say \"x\" \\ | {\"a\": \"say \\\"x\\\" \\\\\"}",
        "JSON | {\"a\\\"\": @}      | 9.5        | {\"a\\\"\": 9.5}",
        "JSON | [@]                 | 1, 2       | [\"1, 2\"]",
        "JSON | \"\\@\"             | \"         | \"\\\\\\\"\"",
        "URL  | http://h/@?q=@      | a/é&b      | http://h/a%2F%C3%A9%26b?q=a%2F%C3%A9%26b",
        "URL  | http://h/@/x        | ..         | http://h/__/x",
        "PATH | /var/log/@.log      | ../../etc  | /var/log/.._.._etc.log",
        "PATH | /var/log/@/x        | ..         | /var/log/__/x",
        "HTML | <a title='@'>       | '><b>&     | <a title='&#39;&gt;&lt;b&gt;&amp;'>"
      })
  void aValueStaysData(TextKind kind, String text, String value, String expected) {
    TextWriter writer = TextWriter.of(kind);
    String[] parts = text.split("@", -1);
    writer.code(parts[0]);
    for (int i = 1; i < parts.length; i++) {
      writer.data(value);
      writer.code(parts[i]);
    }
    assertThat(writer.finish()).isEqualTo(expected);
  }

  @Property(seed = "3", tries = 300)
  void noValueBreaksALine(@ForAll String value) {
    assertThat(Escapes.line(value)).doesNotContainPattern("\\R").hasSameSizeAs(value);
    assertThat(Escapes.json(value)).doesNotContainPattern("\\p{Cc}");
  }
}
