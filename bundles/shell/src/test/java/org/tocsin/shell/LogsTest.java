package org.tocsin.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.tocsin.core.view.Page;
import org.tocsin.server.operations.Logs;

class LogsTest extends InKaraf {

  @Test
  void listsAndValidatesEvents() throws Exception {
    fake.answer("events", FakeServer.page(Views.event(41, "alert_fired", "web-1")));
    assertThat(run("tocsin:events --agent web-1 --since 1m --unvalidated"))
        .contains("41  2026-03-04 10:59:00  alert_fired");
    assertThat(fake.call("events"))
        .startsWith(new Logs.EventFilter("web-1", null, null, true, Views.TIME, 0));
    fake.answer("validateEvents", 2);
    assertThat(run("tocsin:events --validate 41 42 --json")).isEqualTo("{\"validated\":2}\n");
    assertThat(fake.call("validateEvents")).containsExactly(List.of(41L, 42L));
  }

  @Test
  void listsTheAuditLogAndNotices() throws Exception {
    fake.answer(
        "audit", FakeServer.page(new Logs.AuditView(Views.TIME, "bob", "delete", "action a")));
    fake.answer("notices", FakeServer.page(new Logs.NoticeView(Views.TIME, "@ops", "Hot", "95")));
    assertThat(run("tocsin:audit --user bob")).endsWith("bob   delete     action a\n");
    assertThat(run("tocsin:notices --recipient @ops")).endsWith("@ops  Hot    95\n");
    assertThat(fake.call("audit")).startsWith("bob");
    assertThat(fake.call("notices")).startsWith("@ops");
  }

  @Test
  void watchesOnlyNewAlertEventsOldestFirst() throws Exception {
    Map<Long, Page<Logs.EventView>> after =
        Map.of(
            0L, FakeServer.page(Views.event(1, "alert_fired", "web-1")),
            1L,
                FakeServer.page(
                    Views.event(4, "alert_fired", "web-1"),
                    Views.event(3, "alert_fired", "db-1"),
                    Views.event(2, "error", "web-1")),
            4L,
                FakeServer.page(
                    Views.event(6, "alert_fired", "web-1"),
                    Views.event(5, "alert_recovered", "web-1")));
    fake.compute("events", call -> after.get(((Logs.EventFilter) call.get(0)).afterId()));
    assertThat(run("tocsin:watch web-* --count 2"))
        .isEqualTo(
            """
            2026-03-04 10:59:00  fired         event 4
            2026-03-04 10:59:00  recovered     event 5
            """);
  }

  @Test
  void stopsWatchingWhenInterrupted() throws Exception {
    fake.compute(
        "events",
        call -> {
          Thread.currentThread().interrupt();
          return FakeServer.page();
        });
    assertThat(run("tocsin:watch")).isEmpty();
  }

  @Test
  void stopsWatchingWhenTheClientHasGone() throws Exception {
    fake.compute(
        "events",
        call -> {
          console.close();
          console.print("lost");
          return FakeServer.page();
        });
    assertThat(run("tocsin:watch")).isEmpty();
  }

  @Test
  void stopsWatchingWhenTheServerStops() {
    fake.compute(
        "events",
        call -> {
          shell.unregister();
          return FakeServer.page();
        });
    assertThat(failure("tocsin:watch")).isEqualTo("the server is stopping");
  }
}
