package org.tocsin.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tocsin.server.operations.DeliveryView.State.DELIVERED;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.tocsin.core.definition.DefinitionKind;
import org.tocsin.core.message.Draft;
import org.tocsin.core.message.Fields;
import org.tocsin.core.text.Glob;
import org.tocsin.core.view.Paging;
import org.tocsin.server.operations.Editing;
import org.tocsin.server.operations.OperationException;
import org.tocsin.store.StoreException;

class DefinitionsTest extends ServerFixture {
  private static final DefinitionKind ACTION = DefinitionKind.ACTION;
  private static final String MINE = "{command: pager, fields: {to: cat, token: swordfish}}";

  @Test
  void aChangedFileIsPickedUpAndTheAlertKeepsItsState() throws Exception {
    cpu(95);
    awaitStates(DELIVERED);

    write(SITE.replace("to: ann", "to: robert"));
    eventually(() -> assertThat(audit()).contains("files reload Reloaded the definition files"));
    cpu(96);
    cpu(5);

    awaitPages("fired web to ann", "recovered web to robert");
  }

  @Test
  void aWrongFileLeavesTheLastGoodSetInForceAcrossARestart() throws Exception {
    assertThatThrownBy(() -> define(SITE.replace("action: page", "action: paeg")))
        .isInstanceOf(OperationException.class)
        .hasMessageContainingAll("site.yaml:6", "paeg", "page");
    cpu(95);
    awaitStates(DELIVERED);

    restart();
    cpu(5);

    awaitPages("fired web to ann", "recovered web to ann");
    assertThat(operations.status().definitionErrors())
        .singleElement()
        .asString()
        .contains("site.yaml:6");
    define(SITE);
    assertThat(operations.status().definitionErrors()).isEmpty();
  }

  @Test
  void aFirstStartWithAWrongFileWaitsForItsCorrection() throws Exception {
    stop();
    base = base.resolve("fresh");
    write("alerts: 5");
    start();
    eventually(() -> assertThat(operations.status().notReady()).contains("none were ever good"));
    assertThat(operations.status().notReady()).doesNotContain("site.yaml");
    assertThat(operations.status().definitionErrors()).anyMatch(e -> e.contains("site.yaml:1"));

    write(SITE);

    awaitReady();
  }

  @Test
  void definitionsAreCreatedEditedCopiedAndDeletedOnTheRecord() {
    as("ann").definitions().create(ACTION, "mine", MINE, List.of());
    as("bob").definitions().edit(ACTION, "mine", List.of("fields.token=marlin"));
    as("cat").definitions().copy(ACTION, "mine", "yours", List.of("fields.to=dan"));
    as("dan").definitions().delete(ACTION, "mine");
    restart();

    assertThat(editing().list(Set.of(ACTION), Glob.ALL, Paging.FIRST).items())
        .filteredOn(Editing.Listed::editable)
        .extracting(Editing.Listed::name)
        .containsExactly("yours");
    assertThat(audit())
        .map(line -> line.replaceAll("['\"]", ""))
        .containsExactly(
            "ann create action mine",
            "bob edit action mine: fields.token",
            "cat copy action yours from mine",
            "dan delete action mine");
    operations.deliveries().sendTest("yours", Fields.NONE);
    assertThat(pager.delivered)
        .extracting(message -> message.field("to") + " " + message.field("token"))
        .containsExactly("dan marlin");
  }

  @Test
  void secretsAreMaskedAndAMaskWrittenBackKeepsThem() {
    Editing.Shown shown = editing().create(ACTION, "mine", MINE, List.of());
    editing().put(ACTION, "mine", shown.yaml().replace("cat", "dan"));

    assertThat(shown + editing().export(Set.of(), false) + audit())
        .contains(Draft.MASK)
        .doesNotContain("swordfish", "hunter2");
    assertThat(as("eve").definitions().export(Set.of(), true))
        .contains("swordfish", "hunter2", "dan");
    assertThat(audit())
        .filteredOn(line -> line.contains("export"))
        .singleElement()
        .asString()
        .startsWith("eve");
  }

  @Test
  void secretsStayMaskedWhileTheirCommandIsMissing() {
    stop();
    startWithoutCommands();
    awaitReady();

    assertThat(editing().export(Set.of(), false) + editing().show(ACTION, "page"))
        .doesNotContain("hunter2");
  }

  @Test
  void anExportCanBeLoadedAsAFile() throws IOException {
    editing().create(ACTION, "mine", MINE, List.of());
    String exported = editing().export(Set.of(), true);
    editing().delete(ACTION, "mine");

    define(exported);

    assertThat(editing().show(ACTION, "mine").listed().owner()).contains("site.yaml");
    assertThat(editing().export(Set.of(), true).lines())
        .containsExactlyInAnyOrderElementsOf(exported.lines().toList());
  }

  @Test
  void aChangeThatIsRefusedLeavesNoTrace() {
    editing().create(ACTION, "mine", MINE, List.of());
    editing().create(ACTION, "user", MINE, List.of("fallback=mine"));

    assertThatThrownBy(() -> editing().edit(ACTION, "page", List.of("patience=1m")))
        .hasMessageContaining("site.yaml:2");
    assertThatThrownBy(() -> editing().create(ACTION, "mine", MINE, List.of()))
        .hasMessageContaining("exists already");
    assertThatThrownBy(() -> editing().delete(ACTION, "mine"))
        .hasMessageContainingAll("is used by", "user");
    assertThatThrownBy(() -> editing().edit(ACTION, "mine", List.of("fallback=user")))
        .isInstanceOf(OperationException.class);
    faults.beforeNextCommit(
        () -> {
          throw new StoreException("disk full");
        });
    assertThatThrownBy(() -> editing().delete(ACTION, "user")).hasMessageContaining("disk full");

    awaitReady();
    assertThat(editing().show(ACTION, "user").yaml()).contains("fallback");
    assertThat(editing().show(ACTION, "mine").yaml()).doesNotContain("fallback");
    assertThat(audit()).hasSize(2);
  }

  @Test
  void importingACalendarAgainReplacesItsDays() {
    byte[] days =
        """
        BEGIN:VCALENDAR
        VERSION:2.0
        BEGIN:VEVENT
        UID:1
        DTSTART;VALUE=DATE:20300501
        SUMMARY:May Day
        END:VEVENT
        END:VCALENDAR
        """
            .getBytes(StandardCharsets.UTF_8);

    assertThat(as("ann").definitions().importDays("holidays", days, "sunday", null)).isOne();
    as("ann").definitions().importDays("holidays", days, "saturday", null);

    assertThat(editing().export(Set.of(DefinitionKind.SPECIAL_DAY), false))
        .containsOnlyOnce("saturday")
        .doesNotContain("sunday");
    assertThat(audit()).hasSize(2).allMatch(line -> line.startsWith("ann import"));
  }

  private Editing editing() {
    return operations.definitions();
  }
}
