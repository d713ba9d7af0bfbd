package org.tocsin.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tocsin.api.Value;
import org.tocsin.api.intake.Receipt;
import org.tocsin.api.intake.Sample;
import org.tocsin.server.operations.OperationException;

class SyntaxTest extends InKaraf {

  @ParameterizedTest
  @ValueSource(
      strings = {"95", "-5", "-1.50", "007", "1e3", "-x", "--down", "a=b", "@file", "true"})
  void sendsAValueAsItWasTyped(String value) throws Exception {
    fake.answer("accept", new Receipt(1, 0, List.of()));
    assertThat(run("tocsin:send web-1 cpu " + value)).isEmpty();
    assertThat(fake.call("accept"))
        .containsExactly(List.of(new Sample("web-1", "cpu", Value.of(value))));
  }

  @Test
  void takesAnythingAfterTwoHyphens() throws Exception {
    fake.answer("accept", new Receipt(1, 0, List.of()));
    run("tocsin:send web-1 log -- --help");
    assertThat(fake.call("accept"))
        .containsExactly(List.of(new Sample("web-1", "log", Value.of("--help"))));
  }

  @ParameterizedTest
  @CsvSource({
    "2h, 2026-03-04T08:00:00Z, 2026-03-04T12:00:00Z",
    "90, 2026-03-04T09:58:30Z, 2026-03-04T10:01:30Z",
    "03:15, 2026-03-04T02:15:00Z, 2026-03-05T02:15:00Z",
    "22:00, 2026-03-03T21:00:00Z, 2026-03-04T21:00:00Z",
    "now, 2026-03-04T10:00:00Z, 2026-03-04T10:00:00Z",
    "1772618400, 2026-03-04T10:00:00Z, 2026-03-04T10:00:00Z",
    "2026-07-01 12:00, 2026-07-01T10:00:00Z, 2026-07-01T10:00:00Z"
  })
  void readsTimesInTheServersZone(String text, Instant past, Instant future) throws Exception {
    fake.answer("why", List.of());
    fake.answer("acknowledge", List.of());
    run("tocsin:why web-1 --at '" + text + "'; tocsin:ack web-1 cpu --until '" + text + "'");
    assertThat(fake.call("why")).last().isEqualTo(past);
    assertThat(fake.call("acknowledge")).last().isEqualTo(future);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      agents --stats x            | unknown option '--stats'; did you mean '--status'?
      agents --status bad         | --status: 'bad' is not one of not_init, normal,
      send a --tiem 5             | unknown option '--tiem'
      agents a b                  | one argument too many: 'b'
      agents --limit 0            | the limit from 1 to 100000
      agents --limit x            | --limit: 'x' is not an int
      why a --at 03/04/2026       | --at: '03/04/2026' is not a time
      show thing x                | KIND: 'thing' is not one of group, tag,
      show action a b              | alert AGENT [MODULE] TEMPLATE
      validate                    | Missing required parameter: 'AGENT'
      edit action a               | Missing required parameter: 'KEY=VALUE'
      copy action a k=v           | give the name of the copy
      create action a --replace   | --replace takes a NAME and --file
      set quiet on                | either an agent or --group
      set quiet on a --group g    | either an agent or --group
      retry                       | either ids or --all
      retry abcdef --all          | either ids or --all
      ack a --undo --reason x     | --undo takes neither
      try mail hello              | 'hello' is not of the form field=value
      history a m --csv --json    | only one of
      history a m --from 1h --to 2h | is after --to
      deliveries abcdef --agent a | either an id or filters
      events --validate 1 --agent a | either --validate or filters
      watch --count 0             | 1 or more
      """)
  void saysWhatIsWrongWithTheArguments(String line, String message) {
    assertThat(failure("tocsin:" + line)).contains(message).doesNotContain("\n");
    assertThat(output.size()).isZero();
  }

  @Test
  void passesOnTheServersRefusalWithoutItsEscapes() {
    fake.answer(
        "reload",
        new OperationException(OperationException.Reason.INVALID, "a:1: \033[2J\nb:2: no"));
    assertThat(failure("tocsin:reload")).isEqualTo("a:1: \\u001b[2J\nb:2: no");
  }

  @Test
  void keepsArgumentsOutOfTheThreadsNameAndSoOutOfTheLog() {
    fake.compute(
        "sendTest",
        call ->
            new OperationException(
                OperationException.Reason.INVALID, Thread.currentThread().getName()));
    assertThat(failure("tocsin:try snmp-trap community=secret")).isEqualTo("tocsin:try");
  }

  @Test
  void leavesKarafsOwnNamesToKaraf() {
    assertThat(Stream.of("history", "set", "try", "alerts").map(session::resolveCommand))
        .containsExactly("shell:history", "shell:set", "shell:try", "tocsin:alerts");
  }

  @Test
  void withdrawsItsCommands() {
    shell.unregister();
    assertThat(commands()).isEmpty();
  }
}
