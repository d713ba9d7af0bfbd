package org.tocsin.input.snmptrap;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.annotations.Reference;
import org.tocsin.api.intake.Input;
import org.tocsin.api.intake.Intake;
import org.tocsin.command.support.Endpoint;
import org.tocsin.command.support.StateFile;
import org.tocsin.command.support.snmp.EngineBoot;
import org.tocsin.command.support.snmp.EngineId;
import org.tocsin.listener.Addresses;
import org.tocsin.listener.Conveyor;
import org.tocsin.listener.Counters;
import org.tocsin.listener.Listener;
import org.tocsin.listener.Supervisor;
import org.tocsin.listener.UdpListener;

/** Takes SNMP traps and informs over UDP. */
@Component(
    name = "org.tocsin.input.snmp-trap",
    // Karaf takes a .cfg file with a hyphen in its name for an instance of the factory before it.
    configurationPid = "org.tocsin.input.snmp",
    immediate = true)
public final class SnmpTrapInput implements Input {
  private static final String NAME = "snmp-trap";

  /** The one that is reserved for documentation. It only starts an engine id. */
  private static final int ENTERPRISE_NUMBER = 32_473;

  private final Counters<Counter> counters = new Counters<>(Counter.class);
  private final Supervisor supervisor = new Supervisor(NAME);
  private final StateFile engineFile;
  private final Conveyor conveyor;

  @Activate
  public SnmpTrapInput(BundleContext context, @Reference Intake intake, Map<String, Object> keys) {
    this(Path.of(context.getProperty(StateFile.BASE_PROPERTY)), intake, keys);
  }

  SnmpTrapInput(Path installation, Intake intake, Map<String, Object> keys) {
    engineFile = new StateFile(installation, NAME, "receiver");
    conveyor =
        new Conveyor(NAME, intake, (count, why) -> counters.warn(Counter.DROPPED, count, why));
    configure(keys);
  }

  @Modified
  void configure(Map<String, Object> keys) {
    supervisor.follow(opened -> open(new Keys(keys), opened));
  }

  private void open(Keys keys, Consumer<Listener> opened) throws IOException {
    Optional<Endpoint> endpoint =
        Addresses.configured(keys.get("host").text(), keys.get("port").text());
    if (endpoint.isPresent()) {
      keys.checkSpelling();
      Credentials credentials = Credentials.read(keys);
      Traps.Source source = keys.get("source").or("sender").choice(Traps.Source.class);
      Optional<EngineId> chosenId = EngineId.of(keys.get("engine_id"));
      UdpListener udp = new UdpListener(endpoint.get());
      opened.accept(udp);
      EngineBoot engine = EngineBoot.next(engineFile, chosenId, ENTERPRISE_NUMBER);
      Decoder decoder = new Decoder(credentials, engine, udp, counters);
      udp.start(NAME, new Receiver(decoder, source, conveyor, counters)::datagram);
    }
  }

  @Override
  public Report report() {
    return Supervisor.report(NAME, counters, supervisor);
  }

  @Deactivate
  void close() {
    supervisor.close();
    conveyor.close();
  }
}
