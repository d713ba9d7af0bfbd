package org.tocsin.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URLEncoder;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tocsin.http.resource.Api;
import org.tocsin.http.routing.Route;
import org.tocsin.server.operations.OperationException;

class RoutesTest extends ServedApi {

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          GET agents | agents(*, [], Paging[offset=0, limit=100])
          GET modules?agent=w*&status=critical&offset=5&limit=2 | modules(* on w*/*, [CRITICAL], Paging[offset=5, limit=2])
          DELETE modules?agent=a&module=m* | forget(* on a/m*)
          GET history?agent=a&module=m | history(a, m, 2026-03-03T12:00:00Z, 2026-03-04T12:00:00Z)
          GET history?agent=a&module=m&from=2026-03-04+10:00&to=1h | history(a, m, 2026-03-04T09:00:00Z, 2026-03-04T11:00:00Z)
          GET why?agent=a&at=30m | why(a, *, 2026-03-04T11:30:00Z)
          GET alerts?template=t&state=fired | alerts(t on */*, [FIRED], Paging[offset=0, limit=100])
          GET alert?agent=a&template=t | alert(t on a)
          POST alerts/acknowledge?agent=a&reason=on+it&until=2h | acknowledge(* on a/*, on it, 2026-03-04T14:00:00Z)
          POST alerts/unacknowledge?code=1234 | withdrawAcknowledgement({} on {}/{})
          POST alerts/validate?agent=* | validate(* on */*)
          POST alerts/force?agent=a&module=m&template=t | force(t on a/m)
          PUT flags?flag=quiet&setting=on&group=g | set(GROUP, * on g/*, QUIET, ON)
          PUT flags?flag=quiet&setting=off&agent=a | set(AGENT, * on a/*, QUIET, OFF)
          PUT flags?flag=disabled&setting=on&agent=a&module=m | set(MODULE, * on a/m, DISABLED, ON)
          PUT flags?flag=standby&setting=default&agent=a&template=t | set(ALERT, t on a/*, STANDBY, AS_DEFINED)
          POST commands/try?name=mail {"fields":{"to":"x"}} | sendTest(mail, Fields[entries=[Entry[key=Name[spelling=to], text=x]]])
          GET deliveries?state=failed&command=c&action=b&agent=a | list(Filter[progress=FAILED, command=c, action=b, agent=a], Paging[offset=0, limit=100])
          POST deliveries/retry?id=a,b&id=c&force=true | retry([a, b, c], true)
          POST deliveries/retry?all=true | retry([], false)
          POST definitions?kind=actions name: é+1 | create(ACTION, null, name: é+1, [])
          PATCH definition?kind=action&name=n {"edits":["a+=1"]} | edit(ACTION, n, [a+=1])
          POST definition/copy?kind=template&name=a&new_name=b | copy(TEMPLATE, a, b, [])
          GET definitions/export | export([], false)
          POST definitions/import?calendar=c&group=g BEGIN | importDays(c, BEGIN, holiday, g)
          GET events?module=m&type=t&unvalidated=true&after_id=7 | events(EventFilter[agent=null, module=m, type=t, unvalidatedOnly=true, since=null, afterId=7], Paging[offset=0, limit=100])
          """)
  void passesTheRequestOn(String line, String call) throws Exception {
    assertThat(send(line).statusCode()).isLessThan(300);
    assertThat(services.calls).endsWith(call);
  }

  @ParameterizedTest
  @ValueSource(strings = {"disk{mount=\"/\",x=\"y\"}", "C:\\ 100% a+b&c;d", "../température 磁盘 🔔"})
  void anyNameSurvivesTheJourney(String name) throws Exception {
    send("DELETE definition?kind=agent&name=" + URLEncoder.encode(name, UTF_8));
    assertThat(services.calls).containsExactly("delete(AGENT, " + name + ")");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          GET alrets | 404 | did you mean '/api/v1/alerts'?
          GET agents?limt=1 | 400 | unknown parameter 'limt'; did you mean 'limit'?
          GET status?token=s3cret-token | 400 | this route takes none
          GET agents?limit=0 | 400 | from 1 to 100000, not '0'
          GET agents?offset=99999999999999999999 | 400 | 'offset' must be a whole number
          GET agents?status=red | 400 | one of not_init, normal
          GET agents?agent=a&agent=b | 400 | given twice
          GET agents?agent=%E9 | 400 | not valid UTF-8
          GET history?agent=a&module=m&from=soon | 400 | 'from' must be a duration
          GET history?agent=a&module=m&from=1h&to=2h | 400 | later than
          GET alert?agent=a | 400 | 'template' is required
          DELETE modules?agent=a | 400 | 'module' is required
          DELETE modules?agent=&module=m | 400 | 'agent' is empty
          POST alerts/force | 400 | 'agent' or 'code' is required
          POST alerts/force?code=1&module=m | 400 | cannot go with
          POST deliveries/retry | 400 | either 'id' or 'all=true'
          PUT definition?kind=tag&name=n | 400 | the body is empty
          PATCH definition?kind=tag&name=n | 400 | there are no edits
          PATCH definition?kind=tag&name=n {"edits":[null]} | 400 | must be JSON of the form
          PATCH definition?kind=tag&name=n {"edit":[]} | 400 | must be JSON of the form
          POST commands/try?name=n {"fields":s3cret-token} | 400 | line 1, column
          """)
  void refusesAWrongRequestWithoutActing(String line, int status, String words) throws Exception {
    assertError(send(line), status, words);
    assertThat(services.calls).isEmpty();
  }

  @Test
  void namesTheAllowedMethods() throws Exception {
    HttpResponse<String> response = send("POST definition");
    assertError(response, 405, "takes only");
    assertThat(response.headers().firstValue("Allow")).hasValue("GET, HEAD, PUT, PATCH, DELETE");
  }

  @Test
  void answersHeadAsGet() throws Exception {
    HttpRequest head = request("HEAD", "/health/ready", new byte[0]).build();
    assertThat(CLIENT.send(head, HttpResponse.BodyHandlers.discarding()).statusCode())
        .isEqualTo(200);
  }

  @ParameterizedTest
  @CsvSource({"INVALID,400", "NOT_FOUND,404", "CONFLICT,409", "UNAVAILABLE,503"})
  void givesEachReasonItsStatus(OperationException.Reason reason, int status) throws Exception {
    services.failure = new OperationException(reason, "two\nlines");
    assertError(send("GET agents"), status, "two\nlines");
  }

  @Test
  void keepsTheDetailsOfABugToItself() throws Exception {
    services.failure = new IllegalStateException(TOKEN);
    assertError(send("GET agents"), 500, "internal error");
  }

  @Test
  void isLiveButNotReadyWhileTheStoreIsDown() throws Exception {
    services.notReady = "the disk is full";
    assertError(send("GET /health/ready"), 503, "the disk is full");
    assertThat(send("GET /health/live").statusCode()).isEqualTo(200);
  }

  @Test
  void everyRouteAsksForPatienceWhileAServiceIsAway() throws Exception {
    List<Runnable> departures =
        List.of(
            () -> servlet.operations = null,
            () -> servlet.intakes = null,
            () -> servlet.tokens = null);
    for (Runnable departure : departures) {
      bind();
      departure.run();
      for (Route route : Api.routes()) {
        assertError(send(route.method() + " " + route.path()), 503, "starting");
      }
    }
  }
}
