package org.tocsin.command.ssh;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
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
import org.tocsin.command.support.Countdown;
import org.tocsin.command.support.Failures;
import org.tocsin.command.support.SettingsCheck;
import org.tocsin.command.support.StateFile;

/** Runs a command line on another host. */
@Component(name = "org.tocsin.command.ssh")
@Declaration(
    name = "ssh",
    description = "Runs a command line on another host",
    timeoutSeconds = 60,
    maxUnknownOutcomes = 3,
    fields = {
      @Field(
          name = "command",
          label = "A line for a POSIX shell",
          kind = TextKind.SHELL,
          required = true),
      @Field(
          name = "target",
          label = "user@host[:port]",
          kind = TextKind.LINE,
          role = Field.Role.RECIPIENTS,
          required = true)
    })
public final class SshCommand implements Command {
  /** Hosts lock an account, or ban an address, after a quick series of failed logins. */
  private static final Duration PAUSE_AFTER_REFUSED_LOGIN = Duration.ofMinutes(1);

  private final KnownHosts knownHosts;
  private volatile SshConfig config;

  @Activate
  public SshCommand(BundleContext context, SshConfig config) {
    this(Path.of(context.getProperty(StateFile.BASE_PROPERTY)), config);
  }

  SshCommand(Path installation, SshConfig config) {
    knownHosts = new KnownHosts(installation);
    this.config = config;
  }

  @Modified
  void configure(SshConfig changed) {
    config = changed;
  }

  @Override
  public Outcome send(Message message) throws InterruptedException {
    SshConfig settings = config;
    String text = message.field("target");
    Optional<Target> target = Target.parse(text, settings.user().strip());
    if (target.isEmpty()) {
      return Outcome.rejected("target: '" + text + "' is not user@host[:port]");
    }
    try {
      return run(message, target.get(), new Credentials(settings));
    } catch (IOException e) {
      return Outcome.retryLater(target.get() + ": " + Failures.describe(e));
    }
  }

  @Override
  public Optional<Health> health() {
    return SettingsCheck.health(() -> new Credentials(config));
  }

  private Outcome run(Message message, Target target, Credentials credentials)
      throws IOException, InterruptedException {
    Countdown countdown = new Countdown(message.timeout());
    KnownKeys known = knownHosts.keysOf(target.host());
    try (Connection connection = new Connection(known, countdown)) {
      Connection.Greeting greeting = connection.open(target);
      String key = target.host() + " has the key " + greeting.key();
      String remedy = "; see tocsin:ssh-trust " + target.host();
      return switch (known.judge(greeting.key())) {
        case UNKNOWN -> Outcome.retryLater(key + ", which is not trusted yet" + remedy);
        case CHANGED -> Outcome.rejected(key + ", which is not the trusted one" + remedy);
        case REVOKED -> Outcome.rejected(key + ", which is revoked");
        case TRUSTED ->
            connection.logIn(greeting.session(), credentials)
                ? new RemoteRun(greeting.session(), message.field("command"), credentials)
                    .run(connection, countdown)
                : Outcome.retryLater(target + ": the login was refused", PAUSE_AFTER_REFUSED_LOGIN);
      };
    }
  }
}
