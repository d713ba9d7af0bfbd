package org.tocsin.cli.ruletest;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tocsin.cli.offline.CheckCommand;
import org.tocsin.cli.offline.TestCommand;
import org.w3c.dom.Element;
import picocli.CommandLine;

class TestCommandTest {
  static final Path RESOURCES = Path.of("src/test/resources/org/tocsin/cli/ruletest");

  @TempDir Path folder;
  private final StringWriter printed = new StringWriter();

  @BeforeEach
  void define() throws IOException {
    Files.copy(RESOURCES.resolve("site.yaml"), folder.resolve("site.yaml"));
  }

  @Test
  void runsEveryKindOfStep() {
    assertThat(run(RESOURCES.toString())).as(printed.toString()).isZero();
    assertThat(printed.toString()).contains("5 passed, 0 failed");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          samples: {web/cpu: 95}    | []                                  | 2: not expected: fired to note at 0s   | Fired (1 of at most 9)
          samples: {web/load: 5 5}  | {fired: note}                       | 4: not sent: fired to note             | patient on web/load
          samples: {web/cpu: 5}     | {fired: note, module: cpu}          | 4: not sent                            | why:
          samples: {web/cpu: 5 95}  | {fired: note, at: 0s}               | 4: differs                             | at: expected 0s (2026-01-05 12:00:00), got 1m
          samples: {web/cpu: 95}    | {fired: note, fields: {text: cold}} | 4: differs                             | got "cpu is 95"
          samples: {web/cpu: 95}    | {fired: note, fields: {txet: a}}    | 4: differs                             | did you mean 'text'?
          samples: {web/cpu: 95}    | {fired: note, fields: {key: s3cret}} | 4: differs                            | this field is secret
          samples: {web/cpu: 95}    | {fired: note, value: 96}            | 4: differs                             | value: expected "96", got "95"
          samples: {web/cpu: 95}    | {fired: note, template: silent}     | 4: differs                             | got "hot"
          samples: {web/cpu: 95}    | [{fired: note}, {fired: note}]      | 4: not sent                            | Told note
          samples: {web/cpu: 95 5}  | [{recovered: note}, {fired: note}]  | 4: differs                             | before the message listed above
          samples: {web/mute: 1}    | {fired: note}                       | 2: cannot be delivered                 | the required field 'text' is empty
          samples: {web/cpu: 9O}    | []                                  | 3: at 0s                               | web/cpu was rejected
          samples: {web/log: 1x10001} | []                                | 2: the test causes more than 10000     | FAIL
          acknowledge: {agent: web} | []                                  | 3: at 0s                               | there is no fired alert
          status: {web/cpu: normal} | []                                  | 3: at 0s                               | is not_init, not normal
          state: {agent: db, is: ok} | []                                 | 3: at 0s                               | there is no alert
          smaples: {web/cpu: 1}     | []                                  | 3: unknown key 'smaples'               | did you mean 'samples'?
          samples: {web/cpu: 1, 2}  | []                                  | 3: 2: expected AGENT/MODULE            | not commas
          samples: {web/cpu: 1x9999999999} | []                           | 3: web/cpu: a series has from 1 to     | ERROR
          wait: 36000d              | []                                  | 3: wait: a test covers at most 3660    | ERROR
          wait: 1m                  | {fired: not}                        | 4: fired: no action is named 'not'     | did you mean 'note'?
          wait: 1m                  | {fired: note, at: 11:00}            | 4: at: this is before the test's start | ERROR
          wait: 1m                  | ~                                   | 2: a test needs 'expect'               | ERROR
          """)
  void failsWithThePlaceTheDifferenceAndTheReason(
      String step, String expected, String headline, String detail) throws IOException {
    write("a.test.yaml", step, expected);

    assertThat(run(folder.toString())).isOne();
    assertThat(printed.toString())
        .contains("a.test.yaml:" + headline, detail, "0 passed, 1 failed")
        .doesNotContain("s3cret");
  }

  @Test
  void findingNoTestIsAFailure() {
    assertThat(run(folder.toString())).isOne();
    assertThat(run(folder.resolve("gone").toString())).isOne();
    assertThat(printed.toString())
        .contains("there is no *.test.yaml file", "there is no such file");
  }

  @Test
  void aTestWithNoDefinitionsCannotPass() throws IOException {
    Files.createDirectory(folder.resolve("tests"));
    write("tests/a.test.yaml", "wait: 1m", "[]");

    assertThat(run(folder.toString())).isOne();
    assertThat(printed.toString()).contains("there are no definitions to test");
  }

  @Test
  void writesEveryOutcomeAsJunitXml() throws Exception {
    write("a.test.yaml", "wait: 1m", "[]");
    write("b.test.yaml", "samples: {web/log: [\"<&\\uffff\"]}", "[]");
    write("c.test.yaml", "wait: [", "[]");
    Path report = folder.resolve("reports/junit.xml");

    assertThat(run("--junit", report.toString(), folder.toString())).isOne();

    Element root =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(report.toFile())
            .getDocumentElement();
    assertThat(Stream.of("tests", "failures", "errors").map(root::getAttribute))
        .containsExactly("3", "1", "1");
    assertThat(root.getElementsByTagName("failure").item(0).getTextContent())
        .contains("b.test.yaml:2", "<&");
  }

  @Test
  void checkSkipsTestsAndFailsOnWarningsOnlyIfStrict() throws IOException {
    write("a.test.yaml", "wait: 1m", "[]");

    assertThat(execute(new CheckCommand(), folder.toString())).isZero();
    assertThat(printed.toString())
        .containsPattern("site.yaml:\\d+: warning: .*needs the field 'text'");
    assertThat(execute(new CheckCommand(), "--strict", folder.toString())).isOne();
  }

  private void write(String name, String step, String expected) throws IOException {
    Files.writeString(
        folder.resolve(name),
        "tests:\n- name: t\n  timeline: [{%s}]\n  expect: %s\n".formatted(step, expected));
  }

  private int run(String... arguments) {
    return execute(new TestCommand(), arguments);
  }

  private int execute(Object command, String... arguments) {
    PrintWriter out = new PrintWriter(printed, true);
    return new CommandLine(command).setOut(out).setErr(out).execute(arguments);
  }
}
