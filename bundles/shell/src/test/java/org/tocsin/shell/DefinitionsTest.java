package org.tocsin.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tocsin.access.User;
import org.tocsin.core.definition.DefinitionKind;
import org.tocsin.core.text.Glob;
import org.tocsin.server.operations.AlertDetail;
import org.tocsin.server.operations.FieldText;

class DefinitionsTest extends InKaraf {
  private static final DefinitionKind ACTION = DefinitionKind.ACTION;

  @TempDir Path folder;

  @BeforeEach
  void answerWithAnAction() {
    Stream.of("show", "create", "put", "edit", "copy")
        .forEach(method -> fake.answer(method, Views.shown(ACTION, "a")));
    session.currentDir(folder);
  }

  @Test
  void listsShowsAndExports() throws Exception {
    fake.answer("list", FakeServer.page(Views.shown(ACTION, "a").listed()));
    assertThat(run("tocsin:definitions special-days x*")).endsWith("action  a     store  mail\n");
    assertThat(fake.call("list")).startsWith(Set.of(DefinitionKind.SPECIAL_DAY), Glob.of("x*"));
    assertThat(run("tocsin:show action a")).isEqualTo("# Owner: store\nname: a\n");
    assertThat(run("tocsin:show action a --json")).isEqualTo("{\"name\":\"a\"}\n");
    fake.answer("export", "actions:\n  - name: é\n");
    assertThat(run("tocsin:export actions --secrets")).isEqualTo("actions:\n  - name: é\n");
    assertThat(fake.call("export")).containsExactly(Set.of(ACTION), true);
  }

  @Test
  void previewsAnAlertsActions() throws Exception {
    AlertDetail.Step step =
        new AlertDetail.Step(
            "mail-ops",
            "mail",
            "every firing",
            "sms",
            List.of(new FieldText("to", "a@x")),
            List.of());
    fake.answer(
        "alert",
        new AlertDetail(
            Views.alert(),
            "",
            "critical",
            null,
            0,
            5,
            86_400,
            false,
            true,
            "always",
            List.of(step)));
    assertThat(run("tocsin:show alert web-1 cpu cpu-high"))
        .contains("Time threshold  1d\n")
        .endsWith(
            "Action mail-ops (mail): every firing; falls back on sms\n  On firing\n    to  a@x\n");
    assertThat(fake.call("alert")).containsExactly(Views.KEY);
  }

  @Test
  void changesQuietly() throws Exception {
    assertThat(
            run(
                "tocsin:create action a command=mail; tocsin:edit action a threshold= 'x+={a: 1}'; tocsin:copy action a b k=v; tocsin:delete action a; tocsin:reload"))
        .isEmpty();
    assertThat(fake.call("create")).containsExactly(ACTION, "a", "", List.of("command=mail"));
    assertThat(fake.call("edit")).containsExactly(ACTION, "a", List.of("threshold=", "x+={a: 1}"));
    assertThat(fake.call("copy")).containsExactly(ACTION, "a", "b", List.of("k=v"));
    assertThat(fake.call("delete")).containsExactly(ACTION, "a");
    assertThat(fake.call("reload")).isEmpty();
    assertThat(fake.call("as")).containsExactly(User.administrator("ann"));
  }

  @Test
  void tellsANameThatWasNotGiven() throws Exception {
    assertThat(run("tocsin:create action name=a command=mail")).isEqualTo("Created action a.\n");
    assertThat(fake.call("create"))
        .containsExactly(ACTION, null, "", List.of("name=a", "command=mail"));
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false",
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-32LE, true",
    "windows-1252, false"
  })
  void readsAFileAsItWasSaved(Charset charset, boolean marked) throws Exception {
    Files.writeString(
        folder.resolve("a.yaml"),
        (marked ? Character.toString(0xfeff) : "") + "description: café à 5 €",
        charset);
    run("tocsin:create action a --file a.yaml --replace");
    assertThat(fake.call("put")).containsExactly(ACTION, "a", "description: café à 5 €");
  }

  @Test
  void readsFromTheClientsFolderIfItNamesOne() throws Exception {
    Path client = Files.createDirectory(folder.resolve("client"));
    Files.write(client.resolve("h.ics"), new byte[] {1, 2});
    fake.answer("importDays", 11);
    assertThat(failure("tocsin:import h h.ics"))
        .isEqualTo(
            "cannot read " + folder.resolve("h.ics") + " on the server: there is no such file");
    session.put("TOCSIN_CWD", client.toString());
    assertThat(run("tocsin:import h h.ics")).isEqualTo("Imported 11 days.\n");
    assertThat(fake.call("importDays")).containsExactly("h", new byte[] {1, 2}, "holiday", null);
  }

  @Test
  void refusesAFolderAndAHugeFile() throws Exception {
    Files.write(folder.resolve("huge"), new byte[(4 << 20) + 1]);
    assertThat(failure("tocsin:import h huge")).endsWith("larger than 4 MiB");
    assertThat(failure("tocsin:import h .")).endsWith("not a plain file");
  }
}
