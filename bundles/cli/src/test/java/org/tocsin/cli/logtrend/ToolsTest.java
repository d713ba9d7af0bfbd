package org.tocsin.cli.logtrend;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ToolsTest {
  private static final String AGENTS =
      """
      {"items": [{"name": "w*b", "logtrend": {"source": 5, "agent": 10}}, {"name": "x", "logtrend": null},
        {"name": "db", "logtrend": {"source": 5, "agent": 7}}, {"name": "y", "logtrend": {"source": 2, "agent": 1}}]}
      """;

  @TempDir Path home;
  private int reloadExitCode;

  @Test
  void listsSourcesAgentsAndVariables() {
    assertThat(run("GetSourcesList")).isEqualTo(new Result(0, "2\n5\n", ""));
    assertThat(run("GetListOfAgentsOnSource", "--source", "5").out()).isEqualTo("7\tdb\n10\tw*b\n");
    Result variables = run("GetListOfVariables", "--source=5", "--agent=10", "--port=5432");
    assertThat(variables.out()).isEqualTo("cpu_user\n");
    assertThat(variables.err()).contains("the server's own store is used");
    assertThat(run("GetListOfVariables", "--source=2", "--agent=7").err())
        .contains("no agent 7 on source 2");
    assertThat(run("GetListOfAgentsOnSource", "--source=9").exitCode()).isOne();
  }

  @Test
  void installsASkeletonEvenWithoutAServer() throws IOException {
    Path file = skeleton("busy");
    assertThat(run("BuildDescFileSquel", file.toString()).err()).contains("exists already");
    reloadExitCode = 69;
    Result result = run("ComplexAlarm", "--daemon", "--frequency", "5", file.toString());
    assertThat(result.err()).contains("at each sample", "once the server reads them");
    assertThat(result.exitCode()).isZero();
    assertThat(home.resolve("etc/tocsin/busy.xml")).hasSameTextualContentAs(file);
  }

  @Test
  void installsNothingIfOneFileIsWrong() throws IOException {
    skeleton("a.xml");
    Path wrong = skeleton("b.xml");
    Files.writeString(
        wrong,
        Files.readString(wrong).replace("superior", "superoir").replace("<Number>1", "<Number>2"));
    Result result = run("ComplexAlarm", "--register", String.valueOf(wrong.getParent()));
    assertThat(result.err()).contains("nothing is installed", wrong + ":22");
    assertThat(home.resolve("etc/tocsin")).isEmptyDirectory();
  }

  @Test
  void putsTheOldFileBackIfTheServerRefuses() throws IOException {
    Path file = skeleton("a.xml");
    String first = Files.readString(file);
    run("ComplexAlarm", file.toString());
    Files.writeString(file, first.replace("90", "80"));
    reloadExitCode = 1;
    assertThat(run("ComplexAlarm", file.toString()).exitCode()).isOne();
    assertThat(home.resolve("etc/tocsin/a.xml")).hasContent(first);
  }

  private Path skeleton(String name) throws IOException {
    Path file = Files.createDirectories(home.resolve("drafts")).resolve(name);
    assertThat(run("BuildDescFileSquel", file.toString()).exitCode()).isZero();
    return file;
  }

  private int answer(List<String> words, PrintStream out) {
    if (words.contains("reload")) {
      return reloadExitCode;
    }
    out.print(
        words.containsAll(List.of("modules", "w\\*b"))
            ? "{\"items\": [{\"variable\": \"cpu_user\"}]}"
            : AGENTS);
    return 0;
  }

  private Result run(String tool, String... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int exitCode =
        Tools.named(tool, home, new Shell((words, output, errors) -> answer(words, output)))
            .setOut(new PrintWriter(out))
            .setErr(new PrintWriter(err))
            .execute(args);
    return new Result(exitCode, out.toString(), err.toString());
  }

  private record Result(int exitCode, String out, String err) {}
}
