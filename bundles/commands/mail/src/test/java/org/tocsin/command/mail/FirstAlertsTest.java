package org.tocsin.command.mail;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tocsin.command.support.StateFile;

class FirstAlertsTest {
  @TempDir Path installation;

  @Test
  void keepsTheLatestThreadsAndSkipsATornLine() throws IOException {
    FirstAlerts before = new FirstAlerts(file());
    for (int thread = 0; thread <= FirstAlerts.CAPACITY; thread++) {
      before.open("t" + thread, "<" + thread + "@x>");
    }
    before.open("t1", "<repeat@x>");
    file().append("torn <9@");

    FirstAlerts after = new FirstAlerts(file());

    assertThat(after.of("t0")).isEmpty();
    assertThat(after.of("t1")).hasValue("<1@x>");
    assertThat(after.of("torn")).isEmpty();
  }

  @Test
  void worksFromMemoryWhileItsFileCannotBeWritten() throws IOException {
    Files.createFile(installation.resolve("var"));
    FirstAlerts alerts = new FirstAlerts(file());

    alerts.open("t", "<1@x>");

    assertThat(alerts.of("t")).hasValue("<1@x>");
  }

  private StateFile file() {
    return new StateFile(installation, "mail", "threads");
  }
}
