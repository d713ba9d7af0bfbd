package org.tocsin.shell;

import java.time.Clock;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import org.apache.karaf.shell.api.console.Registry;
import org.apache.karaf.shell.api.console.SessionFactory;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.tocsin.api.intake.Intake;
import org.tocsin.server.operations.Operations;
import org.tocsin.shell.frame.Server;
import org.tocsin.shell.verbs.Verbs;

/** Offers the {@code tocsin:*} commands for as long as the server's services are there. */
@Component(service = {})
public final class TocsinShell {
  private final Registry registry;
  private final List<ShellCommand> commands;
  private final CountDownLatch stopped = new CountDownLatch(1);

  @Activate
  public TocsinShell(
      @Reference SessionFactory sessions,
      @Reference Operations operations,
      @Reference Intake intake) {
    this(sessions.getRegistry(), new Server(operations, intake, Clock.systemUTC()));
  }

  TocsinShell(Registry registry, Server server) {
    this.registry = registry;
    commands = Verbs.ALL.stream().map(verb -> new ShellCommand(verb, server, stopped)).toList();
  }

  @Activate
  void register() {
    commands.forEach(registry::register);
  }

  @Deactivate
  void unregister() {
    commands.forEach(registry::unregister);
    stopped.countDown();
  }
}
