package org.tocsin.input.syslog;

import java.io.IOException;
import java.time.ZonedDateTime;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.annotations.Reference;
import org.tocsin.api.intake.Input;
import org.tocsin.api.intake.Intake;
import org.tocsin.command.support.Endpoint;
import org.tocsin.listener.Addresses;
import org.tocsin.listener.Conveyor;
import org.tocsin.listener.Counters;
import org.tocsin.listener.Listener;
import org.tocsin.listener.Supervisor;
import org.tocsin.listener.TcpListener;
import org.tocsin.listener.UdpListener;
import org.tocsin.server.operations.Operations;

/** Takes syslog messages over UDP and TCP, on one port. */
@Component(name = "org.tocsin.input.syslog", immediate = true)
public final class SyslogInput implements Input {
  private static final String NAME = "syslog";

  private final Counters<Counter> counters = new Counters<>(Counter.class);
  private final Supervisor supervisor = new Supervisor(NAME);
  private final Conveyor conveyor;
  private final Receiver receiver;

  @Activate
  public SyslogInput(
      @Reference Intake intake, @Reference Operations operations, SyslogConfig config) {
    this(intake, () -> ZonedDateTime.now(operations.zone()), config);
  }

  SyslogInput(Intake intake, Supplier<ZonedDateTime> clock, SyslogConfig config) {
    conveyor =
        new Conveyor(NAME, intake, (count, why) -> counters.warn(Counter.DROPPED, count, why));
    receiver = new Receiver(conveyor, counters, clock);
    configure(config);
  }

  @Modified
  void configure(SyslogConfig config) {
    supervisor.follow(opened -> open(config, opened));
  }

  private void open(SyslogConfig config, Consumer<Listener> opened) throws IOException {
    Optional<Endpoint> endpoint = Addresses.configured(config.host(), config.port());
    if (endpoint.isPresent()) {
      TcpListener.Limits limits =
          TcpListener.Limits.of(config.max__connections(), config.idle__timeout());
      UdpListener udp = new UdpListener(endpoint.get());
      opened.accept(udp);
      opened.accept(new TcpListener(NAME, endpoint.get(), limits, receiver));
      udp.start(NAME, receiver::datagram);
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
