package org.tocsin.command.sms.shell;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.apache.karaf.shell.api.action.Action;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tocsin.api.command.Outcome;
import org.tocsin.command.sms.ModemReport;
import org.tocsin.command.sms.Modems;
import org.tocsin.hardware.emulator.ModemEmulator;
import org.tocsin.hardware.emulator.PseudoTerminal;
import org.tocsin.hardware.modem.ModemStatus;
import org.tocsin.hardware.modem.Registration;
import org.tocsin.hardware.modem.SimState;

class ActionsTest {
  private static final String PROBLEM = "the SIM asks for \"PH-NET\\PIN\"\né";

  @TempDir Path folder;

  private final Modems modems =
      new Modems() {
        @Override
        public List<ModemReport> reports() {
          ModemStatus status =
              new ModemStatus(
                  ModemStatus.State.DOWN,
                  PROBLEM,
                  "",
                  "",
                  SimState.BLOCKED,
                  Registration.UNKNOWN,
                  OptionalInt.of(-73));
          return List.of(new ModemReport("main", status));
        }

        @Override
        public Map<String, Path> devices() {
          return Map.of("main", folder.resolve("modem"));
        }

        @Override
        public Outcome send(String number, String text, String modem) {
          return modem == null ? Outcome.delivered("main: " + text) : Outcome.retryLater("no SIM");
        }
      };

  @Test
  void statusPrintsATableOrJson() throws Exception {
    StatusAction action = new StatusAction();
    action.modems = modems;
    assertThat(outputOf(action))
        .containsSubsequence("MODEM", "SIGNAL DBM", "main", "blocked", "-73");
    action.json = true;
    JsonNode modem = new ObjectMapper().readTree(outputOf(action)).get(0);
    assertThat(modem.get("problem").textValue()).isEqualTo(PROBLEM);
    assertThat(modem.get("signal_dbm").intValue()).isEqualTo(-73);
    assertThat(modem.get("model").isNull()).isTrue();
  }

  @Test
  void portsShowsWhereAConfiguredLinkLeads() throws Exception {
    PortsAction action = new PortsAction();
    action.modems = modems;
    action.json = true;
    try (PseudoTerminal terminal =
        PseudoTerminal.open(new ModemEmulator(), folder.resolve("modem"))) {
      assertThat(new ObjectMapper().readTree(outputOf(action)))
          .filteredOn(port -> port.get("modem").asText().equals("main"))
          .extracting(
              port -> port.get("port").asText(), port -> port.at("/stable_names/0").asText())
          .containsExactly(tuple(terminal.device().toString(), terminal.link().toString()));
    }
  }

  @Test
  void sendFailsUnlessTheMessageWent() throws Exception {
    SendAction action = new SendAction();
    action.modems = modems;
    action.number = "+447700900123";
    action.words = List.of("hello", "there");
    assertThat(outputOf(action)).contains("+447700900123", "main: hello there");
    action.modem = "backup";
    assertThatThrownBy(action::execute).hasMessage("not sent: no SIM");
  }

  private static String outputOf(Action action) throws Exception {
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    PrintStream original = System.out;
    System.setOut(new PrintStream(output, true, UTF_8));
    try {
      action.execute();
    } finally {
      System.setOut(original);
    }
    return output.toString(UTF_8);
  }
}
