package org.tocsin.command.snmptrap;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.osgi.framework.BundleContext;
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
import org.tocsin.command.support.SettingsCheck;
import org.tocsin.command.support.StateFile;

/** Sends a message as an SNMP trap or inform. */
@Component(
    name = "org.tocsin.command.snmp-trap",
    // Karaf takes a .cfg file with a hyphen in its name for an instance of the factory before it.
    configurationPid = "org.tocsin.command.snmp",
    immediate = true)
@Declaration(
    name = "snmp-trap",
    description = "Sends an SNMP trap or inform",
    timeoutSeconds = 10,
    fields = {
      @Field(name = "community", label = "For v1 and v2c", kind = TextKind.LINE, secret = true),
      @Field(
          name = "target",
          label = "host[:port]",
          kind = TextKind.LINE,
          role = Field.Role.RECIPIENTS,
          required = true),
      @Field(name = "oid", label = "The trap's OID, if not TOCSIN-MIB's", kind = TextKind.LINE),
      @Field(name = "source", label = "The address that the trap is about", kind = TextKind.LINE),
      @Field(name = "message", label = "The text", role = Field.Role.BODY)
    })
public final class SnmpTrapCommand implements Command {
  private static final int DEFAULT_PORT = 162;

  private final Engine engine;
  private volatile TrapConfig config;

  @Activate
  public SnmpTrapCommand(BundleContext context, TrapConfig config) {
    this(Path.of(context.getProperty(StateFile.BASE_PROPERTY)), config);
  }

  SnmpTrapCommand(Path installation, TrapConfig config) {
    engine = new Engine(new StateFile(installation, "snmp-trap", "engine"), System::nanoTime);
    this.config = config;
  }

  @Modified
  void configure(TrapConfig changed) {
    config = changed;
  }

  @Override
  public Outcome send(Message message) {
    String target = message.field("target");
    Optional<Endpoint> receiver = Endpoint.parse(target, DEFAULT_PORT);
    if (receiver.isEmpty()) {
      return Outcome.rejected("target: '" + target + "' is not host[:port]");
    }
    String oid = message.field("oid").strip();
    if (!oid.isEmpty() && !Notification.isOid(oid)) {
      return Outcome.rejected("oid: '" + oid + "' is not numeric, like 1.3.6.1.4.1.32473.1.0.1");
    }
    try {
      return new Exchange(TrapSettings.of(config), engine, message, receiver.get()).run();
    } catch (IOException badSetting) {
      return Outcome.retryLater(Failures.describe(badSetting));
    }
  }

  @Override
  public Optional<Health> health() {
    return SettingsCheck.health(() -> TrapSettings.of(config));
  }
}
