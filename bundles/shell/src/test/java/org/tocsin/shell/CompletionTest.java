package org.tocsin.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tocsin.core.definition.DefinitionKind;
import org.tocsin.core.view.Page;
import org.tocsin.core.view.Paging;
import org.tocsin.core.view.Selection;
import org.tocsin.server.operations.OperationException;

class CompletionTest extends InKaraf {

  @Test
  void offersNamesOptionsAndWords() {
    assertThat(tab("tocsin:al")).contains("tocsin:alerts", "alerts");
    assertThat(tab("tocsin:agents web --"))
        .containsExactlyInAnyOrder("--help", "--json", "--status", "--limit", "--offset");
    assertThat(tab("alerts web --state "))
        .containsExactly("fired", "acknowledged", "pending", "ok");
    assertThat(tab("tocsin:set quiet o")).containsExactly("on", "off");
    assertThat(tab("tocsin:export action sp")).containsExactly("special_day");
    assertThat(tab("tocsin:import h f --same-as h")).containsExactly("holiday");
    assertThat(tab("tocsin:reload ")).isEmpty();
    assertThat(tab("history ")).isEmpty();
  }

  @Test
  void narrowsByTheEarlierArgumentsWhereverOptionsStand() {
    fake.answer("modules", FakeServer.page(Views.module("cpu", null)));
    fake.answer("alerts", FakeServer.page(Views.alert()));
    assertThat(tab("tocsin:ack --reason x web-* --json c")).containsExactly("cpu");
    assertThat(fake.call("modules"))
        .containsExactly(selection("web-*", "c*", "*"), Set.of(), new Paging(0, 200));
    assertThat(tab("tocsin:show alert 'web 1' cpu ")).containsExactly("cpu-high");
    assertThat(fake.call("alerts")).startsWith(selection("web 1", "cpu", "*"));
  }

  @Test
  void offersDefinitionsCommandsFieldsAndIds() {
    fake.answer("list", FakeServer.page(Views.shown(DefinitionKind.ACTION, "mail-ops").listed()));
    fake.answer("commands", List.of(Views.command()));
    assertThat(tab("tocsin:edit actions ")).containsExactly("mail-ops");
    assertThat(fake.call("list")).startsWith(Set.of(DefinitionKind.ACTION));
    assertThat(tab("tocsin:try m")).containsExactly("mail-ops", "mail");
    assertThat(tab("tocsin:try mail ")).containsExactly("field1=");
    fake.answer("list", FakeServer.page(Views.delivery("a@x")));
    assertThat(tab("tocsin:retry abcdef 3f")).containsExactly(Views.ID);
  }

  @Test
  void insertsNothingOnTheStrengthOfOnePage() {
    fake.answer(
        "agents", new Page<>(List.of(Views.agent("web-001"), Views.agent("web-002")), 0, 100_000));
    assertThat(tab("tocsin:agents w")).containsExactly("web-001", "web-002", "w");
  }

  @ParameterizedTest
  @ValueSource(strings = {"d e", "disk{mount=\"/\"}", "d$(echo x);|<a>&", "d\\n*?[1]", "d'é#!~"})
  void offersAWordThatTheShellReadsBackAsTheName(String name) throws Exception {
    fake.answer("modules", FakeServer.page(Views.module(name, null)));
    fake.answer("history", List.of());
    fake.answer("validate", List.of());
    run("tocsin:history a " + tab("tocsin:history a d").get(0));
    assertThat(fake.call("history")).startsWith("a", name);
    run("tocsin:validate a " + tab("tocsin:validate a d").get(0));
    assertThat(((Selection) fake.call("validate").get(0)).module().exactName()).contains(name);
  }

  @Test
  void goesOnAfterANameWithABlank() {
    fake.answer("agents", FakeServer.page(Views.agent("web 1")));
    fake.answer("modules", FakeServer.page());
    tab("tocsin:why " + tab("tocsin:why w").get(0) + " ");
    assertThat(fake.call("modules")).startsWith(selection("web 1", "*", "*"));
  }

  @Test
  void offersNothingWhenTheServerFails() {
    fake.answer("agents", new OperationException(OperationException.Reason.UNAVAILABLE, "down"));
    assertThat(tab("tocsin:send ")).isEmpty();
  }
}
