package org.tocsin.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tocsin.core.message.Fields;
import org.tocsin.core.view.Page;
import org.tocsin.server.operations.Deliveries;
import org.tocsin.server.operations.DeliveryDetail;
import org.tocsin.server.operations.FieldText;
import org.tocsin.store.Progress;

class DeliveriesTest extends InKaraf {

  @Test
  void showsCommandsAndTheirFields() throws Exception {
    fake.answer("commands", List.of(Views.command()));
    assertThat(run("tocsin:commands")).isEqualTo("COMMAND  HEALTH  PENDING\nmail     up      0\n");
    assertThat(run("tocsin:commands mail")).contains("Sends mail", "1  field1  plain");
    assertThat(failure("tocsin:commands mial")).endsWith("did you mean 'mail'?");
  }

  @Test
  void countsNotificationsNotLinesInWhatIsLeft() throws Exception {
    fake.answer("list", new Page<>(List.of(Views.delivery("a@x"), Views.delivery("b@x")), 0, 2));
    assertThat(run("tocsin:deliveries --state failed --command mail --limit 1"))
        .contains("3fa85f64  2026", "b@x  failed  3      550 no")
        .endsWith("1 more: use --offset 1, or a higher --limit.\n");
    assertThat(fake.call("list"))
        .startsWith(new Deliveries.Filter(Progress.FAILED, "mail", null, null));
  }

  @Test
  void showsTheTextAndEveryAnswerInFull() throws Exception {
    String answer = "550 " + "no ".repeat(100) + "such user";
    fake.answer(
        "show",
        new DeliveryDetail(
            "cpu is 95",
            List.of(new FieldText("message", "one\ntwo")),
            List.of(Views.delivery("a@x")),
            List.of(new DeliveryDetail.AttemptView(Views.TIME, "a@x", "rejected", answer))));
    assertThat(run("tocsin:deliveries 3fa85f"))
        .contains(Views.ID, "message  one\n         two\n", "10:59:00  rejected to a@x: " + answer);
  }

  @ParameterizedTest
  @ValueSource(strings = {"00123456", "12345e10", "1234567d", "1234567f"})
  void keepsAnIdThatLooksLikeANumber(String id) throws Exception {
    fake.answer("cancel", 1);
    assertThat(run("tocsin:cancel " + id)).isEqualTo("Cancelled 1 delivery.\n");
    assertThat(fake.call("cancel")).containsExactly(List.of(id));
  }

  @Test
  void failsIfANamedDeliveryIsLeftAlone() throws Exception {
    fake.answer("retry", new Deliveries.Retried(2, List.of("abcdef: it has recovered")));
    assertThat(run("tocsin:retry --all --force"))
        .isEqualTo("Queued 2 deliveries.\nabcdef: it has recovered\n");
    assertThat(fake.call("retry")).containsExactly(List.of(), true);
    assertThat(failure("tocsin:retry abcdef fedcba")).isEqualTo("abcdef: it has recovered");
    fake.answer("cancel", 0);
    assertThat(failure("tocsin:cancel abcdef")).startsWith("nothing was cancelled");
  }

  @Test
  void failsUnlessEveryRecipientGotTheTest() throws Exception {
    Deliveries.Trial good = new Deliveries.Trial("a@x", true, "delivered", "250 ok", 12);
    fake.answer("sendTest", List.of(good));
    assertThat(run("tocsin:try mail to=a@x 'field2=a = b'"))
        .isEqualTo("Delivered to a@x: 250 ok [12 ms]\n");
    assertThat(fake.call("sendTest"))
        .containsExactly("mail", Fields.NONE.with("to", "a@x").with("field2", "a = b"));
    fake.answer(
        "sendTest", List.of(good, new Deliveries.Trial("b@x", false, "rejected", "550", 3)));
    assertThat(failure("tocsin:try mail-ops"))
        .isEqualTo("not delivered (rejected) to b@x: 550 [3 ms]");
  }
}
