package org.tocsin.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.tocsin.access.ForbiddenException;
import org.tocsin.access.Role;
import org.tocsin.access.User;
import org.tocsin.api.intake.Receipt;
import org.tocsin.core.definition.SourceFile;
import org.tocsin.core.message.Fields;
import org.tocsin.core.text.Glob;
import org.tocsin.server.operations.Backtests;
import org.tocsin.server.operations.Deliveries;
import org.tocsin.server.operations.Needs;
import org.tocsin.server.operations.OperationException;
import org.tocsin.server.operations.Operations;
import org.tocsin.server.service.IntakeGate;

class RolesTest extends AccessFixture {
  private static final User OPERATOR = user(Role.OPERATOR);

  @Test
  void everyOperationSaysWhoMayCallIt() {
    Stream<Class<?>> facets =
        Stream.of(Operations.class.getMethods())
            .<Class<?>>map(Method::getReturnType)
            .filter(type -> type.isInterface() && type.getPackage() == Needs.class.getPackage());
    assertThat(facets.flatMap(facet -> Stream.of(facet.getMethods())))
        .filteredOn(method -> !method.isAnnotationPresent(Needs.class))
        .extracting(Method::getName)
        .containsExactly("as");
    assertThatThrownBy(() -> operations.as(OPERATOR).as(User.administrator("bob")))
        .isInstanceOf(ForbiddenException.class);
  }

  @Test
  void anOperatorDefinesWhatOnlyTellsPeople() {
    assertChanges(
        OPERATOR,
        """
        create action me command=mail fields.field1=me@example.org fields.message=_agent_ fallback=chat
        create template hot condition=critical fields.message=_data_ default_action=me
        create alert a template=hot agent=* module=cpu actions=[chat,me]
        edit template hot max_alerts=3
        copy template high
        create correlation c rule=log.text~"x" window=1m actions=[me]
        create agent new group=web modules=[{name:\tcpu,unit:\tC,critical:\t{min:\t9}}]
        create downtime d agent=web-1 to=+1h
        delete alert a
        delete agent new
        """);
    assertThat(audit()).contains("bob create action 'me'", "bob delete agent 'new'");
  }

  @Test
  void anOperatorReachesNoProgramFileHostOrSecret() {
    assertChanges(
        User.administrator("ann"),
        """
        create action stored command=webhook fields.url=https://example.org/hunter2
        create template tied condition=critical
        create alert tied template=tied agent=db-1 module=cpu actions=[restart-db]
        create agent addressed address=192.0.2.1
        create action me command=mail fields.to=me@example.org
        """);
    assertChanges(
        OPERATOR,
        """
        create command c run=id | change commands
        create policy p agent=* | change policies
        create group web contact=x | change groups
        create tag t url=x | change tags
        create action a command=restart | runs a program
        create action a command=pager fields.to=x | third party
        create action a command=not-there-yet | not deployed
        create action a command=webhook fields.url=https://example.org | an action of 'webhook'
        create action a command=mail fields.smtp_server=x | 'smtp_server'
        create action a command=mail recovery_fields.field3=x | 'smtp_server'
        put action a {command: mail, fields: {smtp_server: x}} | 'smtp_server'
        create action a command=mail fields.message=_FIELD1_ | _field1_
        create action a command=mail fallback=restart-db | runs a program
        create action a command=mail fallback=mail-or-restart | runs a program
        edit action me command=restart fields= | runs a program
        edit action stored command=mail fields= | an action of 'webhook'
        put action stored {command: mail, fields: {url: '********'}} | an action of 'webhook'
        delete action stored | an action of 'webhook'
        copy action chat command=mail | secret
        copy action restart-db | runs a program
        copy template keyed | secret
        create template t condition=critical fields.field1=x | 'field1'
        create template t condition=critical recovery_fields.smtp_server=x | 'smtp_server'
        create template t condition=critical fields.message=_field1_ | _field1_
        create template t condition=critical default_action=restart-db | runs a program
        edit template tied fields.message=x | runs a program
        delete alert tied | runs a program
        create alert a template=high agent=x module=y actions=[restart-db] | runs a program
        create alert a template=high agent=x module=y actions=[mail-or-restart] | runs a program
        create alert a template=high agent=x module=y actions=[hook] | depends on a macro
        create alert a template=restarting agent=x module=y | runs a program
        create alert a template=keyed agent=x module=y actions=[me] | secret
        create correlation c rule=log.text~"x" window=1m actions=[restart-db] | runs a program
        create correlation c rule=log.text~"x" window=1m fields.url=x actions=[chat] | 'url'
        create trap t fields.field1=x actions=[chat] | 'field1'
        create agent a address=192.0.2.7 | what macros read
        create agent a custom_fields.1=x | what macros read
        create agent a modules=[{name:\tcpu,target_ip:\tx}] | what macros read
        edit agent addressed address=192.0.2.7 | what macros read
        edit agent addressed interval=1m
        """);
  }

  @Test
  void anOperatorTriesAnActionAsItIsOrWithOpenFields() {
    Deliveries deliveries = operations.as(OPERATOR).deliveries();
    assertThat(deliveries.sendTest("page", Fields.NONE)).hasSize(1);
    assertThat(deliveries.sendTest("chat", Fields.NONE.with("message", "x"))).hasSize(1);
    assertThat(deliveries.sendTest("mail", Fields.NONE.with("to", "x"))).hasSize(1);

    for (String line :
        List.of(
            "page to",
            "pager to",
            "chat url",
            "chat field1",
            "webhook message",
            "mail field3",
            "mail-all smtp_server",
            "restart field1",
            "restart-db field1")) {
      List<String> words = List.of(line.split(" "));
      assertThatThrownBy(
              () -> deliveries.sendTest(words.get(0), Fields.NONE.with(words.get(1), "x")))
          .as(line)
          .isInstanceOf(ForbiddenException.class);
    }
  }

  @Test
  void onlyAnAdministratorAddsAnAgentThatIsTakenForAHost() throws Exception {
    assertChanges(
        User.administrator("ann"),
        """
        create action there command=webhook fields.url=https://_agent_/alarm
        create alert a template=high agent=web-* module=disk actions=[there]
        """);

    Receipt receipt =
        new IntakeGate(server)
            .of(user(Role.SENDER))
            .accept(List.of(cpuOf("web-1", 1), cpuOf("web-2.example.org", 1), cpuOf("other", 1)));

    assertThat(receipt.accepted()).isEqualTo(2);
    assertThat(receipt.rejections()).extracting(Receipt.Rejection::index).containsExactly(1);
    assertChanges(OPERATOR, "create agent web-2.example.org interval=1m | takes for a host");
  }

  @Test
  void secretsAndTheServersFilesAreForAdministrators() throws IOException {
    Operations seen = operations.as(OPERATOR);
    assertThat(seen.definitions().export(Set.of(), false)).doesNotContain("hunter2");
    assertThatThrownBy(() -> seen.definitions().export(Set.of(), true))
        .isInstanceOf(ForbiddenException.class);
    Backtests.Request ofAFile =
        new Backtests.Request(
            Glob.ALL, Glob.ALL, new Backtests.Draft.At(base, false), null, null, false);
    assertThatThrownBy(() -> seen.backtests().run(ofAFile, (elapsed, share) -> true))
        .isInstanceOf(ForbiddenException.class);

    assertThatThrownBy(() -> define("hunter2: [")).isInstanceOf(OperationException.class);
    assertThat(seen.status().definitionErrors())
        .containsExactly("1, which an administrator can read");
  }

  @Test
  void aDraftCannotProvokeAnErrorThatQuotesASecret() {
    assertChanges(
        User.administrator("ann"),
        """
        put command login {run: login _field1_, fields: [{name: password, secret: true}]}
        create action in command=login fields.password=hunter2
        """);
    String draft = "commands: [{name: login, run: x, fields: [{name: password, choices: [a]}]}]";
    Backtests.Request request =
        new Backtests.Request(
            Glob.ALL,
            Glob.ALL,
            new Backtests.Draft.Of(new SourceFile("draft", draft), false),
            null,
            null,
            false);

    assertThatThrownBy(
            () -> operations.as(OPERATOR).backtests().run(request, (elapsed, share) -> true))
        .hasMessage("the draft makes a live definition wrong");
  }
}
