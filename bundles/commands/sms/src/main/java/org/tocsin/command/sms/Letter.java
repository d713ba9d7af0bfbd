package org.tocsin.command.sms;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.Map;
import java.util.Properties;
import org.tocsin.hardware.pdu.Incoming;

/** Something that a modem has received, as the {@link Spool} keeps it. */
record Letter(String id, Instant arrival, String modem, Incoming item) {

  /** Returns it as a properties file, whose escapes keep even half a surrogate pair. */
  String format() throws IOException {
    Properties fields = new Properties();
    fields.putAll(Map.of("arrival", arrival.toString(), "modem", modem));
    if (item instanceof Incoming.Text text) {
      fields.putAll(Map.of("sender", text.sender(), "text", text.text()));
      fields.setProperty("reference", Integer.toString(text.part().reference()));
      fields.setProperty("total", Integer.toString(text.part().total()));
      fields.setProperty("index", Integer.toString(text.part().index()));
    } else if (item instanceof Incoming.Report report) {
      fields.setProperty("recipient", report.recipient());
      fields.setProperty("reference", Integer.toString(report.reference()));
      fields.setProperty("status", Integer.toString(report.status()));
    } else if (item instanceof Incoming.Unreadable unreadable) {
      fields.setProperty("raw", unreadable.raw());
    }
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    fields.store(out, null);
    return out.toString(ISO_8859_1);
  }

  /** Reads what {@link #format} wrote. Anything else is kept whole, as an unreadable letter. */
  static Letter parse(String id, String content) {
    try {
      Properties fields = new Properties();
      fields.load(new StringReader(content));
      Instant arrival = Instant.parse(fields.getProperty("arrival", ""));
      return new Letter(id, arrival, fields.getProperty("modem", ""), item(fields));
    } catch (IOException | IllegalArgumentException | DateTimeException e) {
      return new Letter(id, Instant.EPOCH, "unknown", new Incoming.Unreadable(content));
    }
  }

  private static Incoming item(Properties fields) {
    if (fields.containsKey("raw")) {
      return new Incoming.Unreadable(fields.getProperty("raw", ""));
    }
    int reference = number(fields, "reference");
    if (fields.containsKey("status")) {
      return new Incoming.Report(
          fields.getProperty("recipient", ""), reference, number(fields, "status"));
    }
    return new Incoming.Text(
        fields.getProperty("sender", ""),
        fields.getProperty("text", ""),
        new Incoming.Part(reference, number(fields, "total"), number(fields, "index")));
  }

  private static int number(Properties fields, String key) {
    return Integer.parseInt(fields.getProperty(key, ""));
  }
}
