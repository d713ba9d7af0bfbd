package org.tocsin.command.xmessage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tocsin.api.command.Message;
import org.tocsin.api.command.Outcome;
import org.tocsin.peers.XvfbPeer;

@Tag("peers")
class XvfbTest {
  private final XmessageCommand command = XmessageCommandTest.command(Map.of());

  @Test
  void leavesAWindowOpenForEachMessage(@TempDir Path folder) throws Exception {
    try (XvfbPeer server = XvfbPeer.start(folder)) {
      Message message = XmessageCommandTest.message().field("display", server.display()).build();

      assertThat(List.of(command.send(message), command.send(message)))
          .containsOnly(Outcome.delivered("shown on " + server.display()));
      await()
          .untilAsserted(
              () ->
                  assertThat(server.windows())
                      .filteredOn(window -> window.contains("\"Tocsin\""))
                      .hasSize(2));
    }
  }

  @Test
  void waitsForADisplayThatIsNotThere(@TempDir Path folder) throws Exception {
    try (XvfbPeer server = XvfbPeer.start(folder)) {
      String missingScreen = server.display() + ".9";

      Outcome outcome =
          command.send(XmessageCommandTest.message().field("display", missingScreen).build());

      assertThat(outcome).isInstanceOf(Outcome.RetryLater.class);
      assertThat(outcome.detail()).contains("Can't open display: " + missingScreen);
    }
  }
}
