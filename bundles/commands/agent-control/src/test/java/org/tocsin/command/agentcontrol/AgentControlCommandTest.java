package org.tocsin.command.agentcontrol;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.osgi.util.converter.Converters;
import org.tocsin.api.command.Health;
import org.tocsin.api.command.Outcome;
import org.tocsin.testkit.CommandContract;
import org.tocsin.testkit.Scenario;
import org.tocsin.testkit.TestMessage;

class AgentControlCommandTest extends CommandContract {
  private DatagramSocket agent;
  private AgentControlCommand command;

  @BeforeEach
  void listen() throws IOException {
    agent = new DatagramSocket(0, InetAddress.getLoopbackAddress());
    agent.setSoTimeout(20_000);
    command = new AgentControlCommand(port(agent.getLocalPort()));
  }

  @AfterEach
  void stop() {
    agent.close();
  }

  @Override
  protected Scenario delivering() {
    return new Scenario(command, order("REFRESH AGENT *"));
  }

  @Override
  protected Scenario unavailable() {
    agent.close();
    return delivering();
  }

  @Override
  protected Scenario refusing() {
    return new Scenario(command, order("REFRESH AGENT *").macro("_address_", ""));
  }

  @Override
  protected Optional<Scenario> hanging() {
    return Optional.empty();
  }

  @Test
  void sendsTheBareOrderToTheAgentsAddress() throws IOException {
    command.send(order("START PROCESS _module_\n").build());
    assertThat(received()).isEqualTo("START PROCESS cpu");
  }

  @Test
  void prefersTheTarget() throws IOException {
    TestMessage message =
        order("REFRESH AGENT *")
            .macro("_address_", "")
            .field("target", "127.0.0.1:" + agent.getLocalPort());
    command.send(message.build());
    assertThat(received()).isEqualTo("REFRESH AGENT *");
  }

  @Test
  void letsNoAgentChooseThePort() {
    TestMessage message =
        order("REFRESH AGENT *").macro("_address_", "127.0.0.1:" + agent.getLocalPort());
    assertThat(command.send(message.build()))
        .isEqualTo(Outcome.rejected("the agent web-1 has no usable address; set 'target'"));
  }

  @Test
  void rejectsABadTargetAndAnOverlongOrder() {
    assertThat(command.send(order("REFRESH AGENT").field("target", "CPU is high").build()))
        .isEqualTo(Outcome.rejected("target: 'CPU is high' is not host[:port]"));
    assertThat(command.send(order("é".repeat(513)).build()))
        .isEqualTo(Outcome.rejected("order: 1026 bytes are over the limit of 1024"));
  }

  @Test
  void showsABadSettingUntilItIsMended() {
    String error = "port: '70000' is not a number from 1 to 65535";
    command.configure(port(70_000));
    assertThat(command.health()).contains(new Health(false, error));
    assertThat(command.send(order("REFRESH AGENT").build())).isEqualTo(Outcome.retryLater(error));
    command.configure(port(agent.getLocalPort()));
    assertThat(command.health()).isEmpty();
  }

  private String received() throws IOException {
    DatagramPacket packet = new DatagramPacket(new byte[2048], 2048);
    agent.receive(packet);
    return new String(packet.getData(), 0, packet.getLength(), UTF_8);
  }

  private static TestMessage order(String text) {
    return TestMessage.to(AgentControlCommand.class)
        .field("order", text)
        .macro("_address_", "127.0.0.1");
  }

  private static AgentControlCommand.Config port(int port) {
    return Converters.standardConverter()
        .convert(Map.of("port", port))
        .to(AgentControlCommand.Config.class);
  }
}
