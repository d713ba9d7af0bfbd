package org.tocsin.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.tocsin.api.Priority;
import org.tocsin.api.intake.Event;
import org.tocsin.api.intake.LogLine;

class OccurrencesTest extends ServedApi {

  @Test
  void takesEventsAndNamesTheBadRows() throws Exception {
    assertThat(send("POST events?source=cron {\"text\":\"Done\",\"job\":\"db\"}\n{}").body())
        .contains("\"accepted\":1,", "{\"index\":1,\"line\":2,\"reason\":\"the text is missing\"}");
    assertThat(services.reported)
        .containsExactly(
            new Event(
                "cron",
                Priority.INFORMATIONAL,
                "Done",
                null,
                "",
                "",
                "",
                "",
                Map.of("job", "db"),
                null));
  }

  @Test
  void takesPlainLinesOfAnAgent() throws Exception {
    assertThat(send("POST logs [error] gone").body()).contains("the agent is missing");
    send("POST logs?agent=web-1&source=httpd [error] gone");
    send("POST logs?agent=web-1&source=httpd&plain=true {}");
    assertThat(services.reported).containsExactly(line("[error] gone"), line("{}"));
  }

  @Test
  void reportsNothingOfAMalformedBody() throws Exception {
    assertError(send("POST logs?agent=a {\"text\":\"x\"}\n{\"text\""), 400, "line 2");
    assertThat(services.reported).isEmpty();
  }

  @Test
  void asksToRetryWhileTheStoreIsDown() throws Exception {
    services.notReady = "the disk is full";
    assertError(send("POST events text\nDone"), 503, "the disk is full");
  }

  private static LogLine line(String text) {
    return new LogLine("web-1", "httpd", Priority.INFORMATIONAL, text, Map.of(), null);
  }
}
