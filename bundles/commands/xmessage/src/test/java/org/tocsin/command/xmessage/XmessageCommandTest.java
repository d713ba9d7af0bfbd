package org.tocsin.command.xmessage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.util.converter.Converters;
import org.tocsin.api.Value;
import org.tocsin.api.command.Outcome;
import org.tocsin.testkit.CommandContract;
import org.tocsin.testkit.Scenario;
import org.tocsin.testkit.TestMessage;

/** A shell script stands in for xmessage, so these need no X server. */
class XmessageCommandTest extends CommandContract {
  @TempDir Path folder;

  @Override
  protected Scenario delivering() {
    return new Scenario(script("true"), message());
  }

  @Override
  protected Scenario unavailable() {
    return new Scenario(script("echo cannot open display; exit 1"), message());
  }

  @Override
  protected Scenario refusing() {
    return new Scenario(command(Map.of("program", folder + "/xmessage")), message());
  }

  @Override
  protected Optional<Scenario> hanging() {
    return Optional.of(new Scenario(script("sleep 60"), message()));
  }

  @Test
  void passesTheTextAsInputAndTheDisplayInTheEnvironment() throws Exception {
    Path seen = folder.resolve("seen");

    script("(echo $DISPLAY $XAUTHORITY; cat) > " + seen)
        .send(message().field("message", "_data_").value(Value.of("-file é\n$HOME")).build());

    await()
        .untilAsserted(
            () -> assertThat(Files.readString(seen)).isEqualTo(":77 cookie\n-file é\n$HOME"));
  }

  @Test
  void takesAQuickClickForADelivery() throws Exception {
    XmessageCommand command = script("test $0 = -iconic || exit 101");

    assertThat(command.send(message().build())).isEqualTo(Outcome.delivered("shown on :77"));
  }

  @Test
  void rejectsWhatIsNoDisplay() throws Exception {
    Outcome outcome = script("true").send(message().field("display", "ops@example.org").build());

    assertThat(outcome).isInstanceOf(Outcome.Rejected.class);
  }

  @Test
  void namesAMissingProgram() {
    assertThat(command(Map.of("program", "no-such-xmessage")).health().orElseThrow().detail())
        .contains("'no-such-xmessage' is not installed");
  }

  private static XmessageCommand script(String line) {
    return command(
        Map.of(
            "program",
            "sh",
            "options",
            "-c '" + line + "'",
            "display",
            ":77",
            "xauthority",
            "cookie"));
  }

  static XmessageCommand command(Map<String, String> keys) {
    return new XmessageCommand(
        Converters.standardConverter().convert(keys).to(XmessageCommand.Config.class));
  }

  static TestMessage message() {
    return TestMessage.to(XmessageCommand.class);
  }
}
