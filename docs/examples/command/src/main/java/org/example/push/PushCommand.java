package org.example.push;

import java.io.IOException;
import java.net.ConnectException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse.BodyHandlers;
import org.osgi.service.component.annotations.Component;
import org.tocsin.api.command.Command;
import org.tocsin.api.command.Declaration;
import org.tocsin.api.command.Field;
import org.tocsin.api.command.Field.Role;
import org.tocsin.api.command.Message;
import org.tocsin.api.command.Outcome;
import org.tocsin.api.command.TextKind;

/** Posts a line of text to a push gateway. */
@Component
@Declaration(
    name = "push",
    description = "Posts a line of text to a push gateway",
    fields = {
      @Field(name = "url", kind = TextKind.URL, role = Role.DESTINATION, required = true),
      @Field(name = "message", kind = TextKind.LINE, role = Role.BODY)
    })
public final class PushCommand implements Command {
  private final HttpClient client = HttpClient.newHttpClient();

  @Override
  public Outcome send(Message message) throws InterruptedException {
    String text = message.field("message");
    try {
      HttpRequest request =
          HttpRequest.newBuilder(URI.create(message.field("url")))
              .timeout(message.timeout())
              .header("Idempotency-Key", message.id())
              .POST(BodyPublishers.ofString(text.isEmpty() ? message.summary() : text))
              .build();
      int status = client.send(request, BodyHandlers.discarding()).statusCode();
      String answer = "HTTP " + status;
      if (status >= 500 || status == 429) {
        return Outcome.retryLater(answer);
      }
      return status < 300 ? Outcome.delivered(answer) : Outcome.rejected(answer);
    } catch (IllegalArgumentException e) {
      return Outcome.rejected("url: " + e.getMessage());
    } catch (ConnectException e) {
      return Outcome.retryLater("cannot connect to the gateway");
    } catch (IOException e) {
      return Outcome.unknown(e.toString());
    }
  }
}
