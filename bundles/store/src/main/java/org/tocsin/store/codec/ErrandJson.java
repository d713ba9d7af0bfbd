package org.tocsin.store.codec;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import org.tocsin.api.command.Outcome;
import org.tocsin.api.intake.Receipt;
import org.tocsin.core.message.Digest;
import org.tocsin.core.text.Names;
import org.tocsin.store.Attempt;
import org.tocsin.store.Errand;
import org.tocsin.store.Reply;

/** Errands and their replies as JSON. */
public final class ErrandJson {
  private ErrandJson() {}

  public static String write(Errand errand) {
    ObjectNode json = Trees.object();
    if (errand instanceof Errand.Send send) {
      json.put("kind", "send")
          .put("notification", NotificationJson.write(send.notification()))
          .put("recipient", send.recipient());
      if (send.digest() != null) {
        json.put("digest", send.digest().id())
            .put("subject", send.digest().subject())
            .put("body", send.digest().body());
      }
    } else if (errand instanceof Errand.Accept accept) {
      json.put("kind", "accept");
      accept.samples().forEach(sample -> InputJson.write(item(json), sample));
    } else if (errand instanceof Errand.Report report) {
      json.put("kind", "report");
      report.occurrences().forEach(occurrence -> InputJson.write(item(json), occurrence));
    } else if (errand instanceof Errand.Notified asked) {
      json.put("kind", "notified").put("code", asked.code()).put("command", asked.command());
    } else if (errand instanceof Errand.Acknowledge ack) {
      json.put("kind", "acknowledge")
          .put("code", ack.code())
          .put("who", ack.who())
          .put("reason", ack.reason());
    }
    return json.toString();
  }

  public static Errand readErrand(String text) {
    JsonNode json = Trees.parse(text);
    return switch (Trees.text(json, "kind")) {
      case "send" ->
          new Errand.Send(
              NotificationJson.read(Trees.text(json, "notification")),
              Trees.text(json, "recipient"),
              json.has("digest")
                  ? new Digest(
                      Trees.text(json, "digest"),
                      Trees.text(json, "subject"),
                      Trees.text(json, "body"))
                  : null);
      case "accept" -> new Errand.Accept(Trees.list(json, "items", InputJson::sample));
      case "report" -> new Errand.Report(Trees.list(json, "items", InputJson::occurrence));
      case "notified" -> new Errand.Notified(Trees.text(json, "code"), Trees.text(json, "command"));
      case "acknowledge" ->
          new Errand.Acknowledge(
              Trees.text(json, "code"), Trees.text(json, "who"), Trees.text(json, "reason"));
      default -> throw new IllegalArgumentException("the errand is of an unknown kind");
    };
  }

  public static String write(Reply reply) {
    ObjectNode json = Trees.object();
    if (reply instanceof Reply.Sent sent) {
      json.put("kind", Names.of(Attempt.Step.of(sent.outcome())))
          .put("detail", sent.outcome().detail());
      if (sent.outcome() instanceof Outcome.RetryLater retry) {
        json.put("pause", retry.pause().toString());
      }
    } else if (reply instanceof Reply.Accepted accepted) {
      Receipt receipt = accepted.receipt();
      json.put("kind", "accepted").put("accepted", receipt.accepted()).put("late", receipt.late());
      receipt
          .rejections()
          .forEach(bad -> item(json).put("index", bad.index()).put("reason", bad.reason()));
    } else if (reply instanceof Reply.Lines lines) {
      lines.lines().forEach(json.put("kind", "lines").putArray("items")::add);
    } else if (reply instanceof Reply.Refused refused) {
      json.put("kind", "refused").put("detail", refused.reason());
    }
    return json.toString();
  }

  /** Reads a reply. One of a kind that this release does not know is an unknown outcome. */
  public static Reply readReply(String text) {
    JsonNode json = Trees.parse(text);
    String detail = Trees.text(json, "detail");
    return switch (Trees.text(json, "kind")) {
      case "accepted" ->
          new Reply.Accepted(
              new Receipt(
                  json.path("accepted").asInt(),
                  json.path("late").asInt(),
                  Trees.list(json, "items", ErrandJson::rejection)));
      case "lines" -> new Reply.Lines(Trees.list(json, "items", JsonNode::asText));
      case "refused" -> new Reply.Refused(detail);
      case "delivered" -> new Reply.Sent(Outcome.delivered(detail));
      case "rejected" -> new Reply.Sent(Outcome.rejected(detail));
      case "retry_later" ->
          new Reply.Sent(Outcome.retryLater(detail, Duration.parse(Trees.text(json, "pause"))));
      default -> new Reply.Sent(Outcome.unknown(detail));
    };
  }

  private static ObjectNode item(ObjectNode json) {
    return json.withArrayProperty("items").addObject();
  }

  private static Receipt.Rejection rejection(JsonNode json) {
    return new Receipt.Rejection(json.path("index").asInt(), Trees.text(json, "reason"));
  }
}
