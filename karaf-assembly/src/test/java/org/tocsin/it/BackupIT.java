package org.tocsin.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tocsin.it.Operator.eventually;

import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tocsin.it.Installation.Result;
import org.tocsin.peers.PeerProcess;

/** A server under load is backed up, and a new installation carries on from there. */
class BackupIT {
  private static final List<String> MODULES = Operator.modules(5);
  private static final String DEFINITIONS =
      """
      actions:
        - {name: hook, command: webhook, fields: {url: "%s"}}
      templates:
        - {name: high, condition: {above: 90}, default_action: hook}
      alerts:
        - {template: high, agent: "hot*", module: "m*"}
      """;

  @Test
  void whatWasOwedIsDeliveredByTheNewInstallation(@TempDir Path first, @TempDir Path second)
      throws Exception {
    try (Receiver receiver = new Receiver();
        Installation old = new Installation(first);
        Installation fresh = new Installation(second)) {
      receiver.up(false);
      String backup = first.resolve("saved.zip").toString();
      startAndSendAtOnce(old.definitions(DEFINITIONS.formatted(receiver.url())));
      backUpUnderLoad(old, backup);
      assertThat(Files.getPosixFilePermissions(Path.of(backup)))
          .isEqualTo(PosixFilePermissions.fromString("rw-------"));
      assertThat(old.tocsin("restore", "--force", backup).err()).contains("a server is running");
      assertThat(old.tocsin("backup", old.file("var/tocsin.db").toString()).exitCode()).isOne();
      old.kill();

      Result restored = fresh.tocsin("restore", backup);
      assertThat(restored.exitCode()).as(restored.err()).isZero();
      fresh.start().awaitReady();
      receiver.up(true);
      assertThat(fresh.token()).isEqualTo(old.token());
      fresh.tocsin("retry", "--all");

      Operator operator = new Operator(fresh);
      eventually().until(() -> operator.count("deliveries?state=pending") == 0);
      assertThat(receiver.bodies())
          .hasSize(operator.count("alerts?state=fired"))
          .hasSize(operator.count("modules?agent=hot*"))
          .hasSizeGreaterThan(MODULES.size());
    }
  }

  /** The first 200 from /health/ready vouches for the plugins in deploy/ too. */
  private static void startAndSendAtOnce(Installation tocsin) throws Exception {
    int syslog = PeerProcess.freePort();
    tocsin.settings("org.tocsin.input.syslog", "port = " + syslog).launch();
    eventually()
        .pollInterval(Duration.ofMillis(10))
        .ignoreExceptions()
        .until(() -> tocsin.get("/health/ready").statusCode() == 200);

    new Socket("127.0.0.1", syslog).close();
    assertThat(tocsin.post("/api/v1/write", "application/x-protobuf", "\0").statusCode())
        .isBetween(200, 204);
    new Operator(tocsin).send("hot", MODULES, 99);
  }

  private static void backUpUnderLoad(Installation tocsin, String file) throws Exception {
    FutureTask<Result> backup = new FutureTask<>(() -> tocsin.tocsin("backup", file));
    new Thread(backup).start();
    Operator operator = new Operator(tocsin);
    for (int batch = 0; !backup.isDone(); batch++) {
      operator.send(batch % 20 == 0 ? "hot" + batch : "cold", MODULES, 99);
    }
    assertThat(backup.get().exitCode()).as(backup.get().err()).isZero();
  }
}
