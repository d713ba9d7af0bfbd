package org.tocsin.command.agentcontrol;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.Optional;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Modified;
import org.tocsin.api.command.Command;
import org.tocsin.api.command.Declaration;
import org.tocsin.api.command.Field;
import org.tocsin.api.command.Health;
import org.tocsin.api.command.Message;
import org.tocsin.api.command.Outcome;
import org.tocsin.api.command.TextKind;
import org.tocsin.command.support.Endpoint;
import org.tocsin.command.support.Failures;
import org.tocsin.command.support.Setting;
import org.tocsin.command.support.SettingsCheck;
import org.tocsin.command.support.UdpLine;

/** Sends an order to the UDP server of a Pandora FMS agent, which never replies. */
@Component(
    name = "org.tocsin.command.agent-control",
    // Karaf takes a .cfg file with a hyphen in its name for an instance of the factory before it.
    configurationPid = "org.tocsin.command.agent")
@Declaration(
    name = "agent-control",
    positionalFields = 1,
    description = "Sends an order to a Pandora FMS agent",
    timeoutSeconds = 10,
    fields = {
      @Field(
          name = "order",
          label = "Such as REFRESH AGENT *",
          kind = TextKind.LINE,
          required = true),
      @Field(
          name = "target",
          label = "host[:port], if not the agent's address",
          kind = TextKind.LINE,
          role = Field.Role.RECIPIENTS)
    })
public final class AgentControlCommand implements Command {
  private static final int MAX_ORDER_BYTES = 1024;

  @interface Config {
    String port() default "41122";
  }

  private volatile Setting port;

  @Activate
  public AgentControlCommand(Config config) {
    port = portOf(config);
  }

  @Modified
  void configure(Config config) {
    port = portOf(config);
  }

  @Override
  public Outcome send(Message message) {
    int defaultPort;
    try {
      defaultPort = port.port();
    } catch (IOException badSetting) {
      return Outcome.retryLater(Failures.describe(badSetting));
    }
    String target = message.field("target");
    if (!target.isEmpty()) {
      return Endpoint.parse(target, defaultPort)
          .map(agent -> order(agent, message))
          .orElseGet(() -> Outcome.rejected("target: '" + target + "' is not host[:port]"));
    }
    // An agent reports its own address, so that names a host and never a port.
    return message
        .agentAddress()
        .flatMap(address -> Endpoint.of(address.strip(), defaultPort))
        .map(agent -> order(agent, message))
        .orElseGet(
            () ->
                Outcome.rejected(
                    "the agent " + message.agent() + " has no usable address; set 'target'"));
  }

  @Override
  public Optional<Health> health() {
    return SettingsCheck.health(port::port);
  }

  private static Outcome order(Endpoint agent, Message message) {
    byte[] order = message.field("order").strip().getBytes(UTF_8);
    if (order.length > MAX_ORDER_BYTES) {
      return Outcome.rejected(
          "order: " + order.length + " bytes are over the limit of " + MAX_ORDER_BYTES);
    }
    try {
      UdpLine.sendOnce(agent, order);
      return Outcome.delivered("sent to " + agent + "; an agent does not confirm");
    } catch (IOException e) {
      return Outcome.retryLater(agent + ": " + Failures.describe(e));
    }
  }

  private static Setting portOf(Config config) {
    return new Setting("port", config.port());
  }
}
