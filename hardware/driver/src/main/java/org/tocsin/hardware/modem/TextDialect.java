package org.tocsin.hardware.modem;

import static java.nio.charset.StandardCharsets.UTF_16BE;

import java.io.IOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;
import org.tocsin.hardware.at.AtChannel;
import org.tocsin.hardware.at.Framing;
import org.tocsin.hardware.at.RefusedException;
import org.tocsin.hardware.at.Response;
import org.tocsin.hardware.pdu.Alphabet;
import org.tocsin.hardware.pdu.Incoming;
import org.tocsin.hardware.pdu.PhoneNumber;
import org.tocsin.hardware.pdu.Sms;
import org.tocsin.hardware.pdu.SubmitPdu;

/**
 * Text mode. It has no standard way to join parts, so a long text goes as numbered messages.
 *
 * <p>Strings travel as hex if the modem has the UCS2 character set, and otherwise as printable
 * ASCII, so that no text can end the message or start a command.
 */
final class TextDialect implements Dialect {
  private static final int NUMBERING = "(10/10) ".length();
  private static final Pattern UCS2 = Pattern.compile("(?:\\p{XDigit}{4})++");

  private final AtChannel channel;
  private final ModemSettings settings;
  private final boolean hex;

  private TextDialect(AtChannel channel, ModemSettings settings, boolean hex) {
    this.channel = channel;
    this.settings = settings;
    this.hex = hex;
  }

  static TextDialect select(AtChannel channel, ModemSettings settings)
      throws IOException, InterruptedException, RefusedException {
    channel.command("AT+CMGF=1", AtChannel.QUICK);
    channel.offer("AT+CSDH=1");
    // A modem that is already in UCS2 may want even the name of a character set in hex.
    boolean hex =
        channel.offer("AT+CSCS=\"UCS2\"") || channel.offer("AT+CSCS=\"" + toHex("UCS2") + "\"");
    if (!hex) {
      channel.offer("AT+CSCS=\"IRA\"");
    }
    channel.framing(hex ? Framing.HEX : Framing.LITERAL);
    return new TextDialect(channel, settings, hex);
  }

  @Override
  public List<Submission> prepare(Sms sms)
      throws IOException, InterruptedException, RefusedException {
    Sms spellable = hex ? sms : new Sms(sms.recipient(), ascii(sms.text()), ascii(sms.cutMark()));
    String text = spellable.textWithin(settings.maxParts(), whole -> split(whole).size());
    PhoneNumber centre = settings.serviceCentre();
    if (centre != null) {
      channel.command("AT+CSCA=" + quote(centre), AtChannel.SLOW);
    }
    Alphabet alphabet = Alphabet.of(text);
    String parameters =
        "AT+CSMP="
            + SubmitPdu.flags(settings.deliveryReports())
            + ","
            + SubmitPdu.VALIDITY
            + ",0,"
            + alphabet.codingScheme();
    if (alphabet == Alphabet.UCS2) {
      channel.command(parameters, AtChannel.QUICK);
    } else {
      channel.offer(parameters);
    }
    List<String> parts = split(text);
    List<Submission> submissions = new ArrayList<>();
    for (String part : parts) {
      String label =
          parts.size() == 1 ? "" : "(" + (submissions.size() + 1) + "/" + parts.size() + ") ";
      submissions.add(new Submission("AT+CMGS=" + quote(sms.recipient()), spell(label + part)));
    }
    return submissions;
  }

  @Override
  public String listCommand() {
    return "AT+CMGL=\"ALL\"";
  }

  @Override
  public Incoming decode(Response entry) {
    // A listing starts with the slot and the status; the rest is as in an unsolicited line.
    int first = entry.is("+CMGL") ? 2 : 0;
    if (entry.isTextReport()) {
      return new Incoming.Report(
          address(entry.text(first + 2)),
          entry.number(first + 1).orElse(0),
          entry.number(first + 6).orElse(0xFF));
    }
    if (entry.is("+CMGL") && !entry.text(1).startsWith("REC")) {
      return new Incoming.Unreadable(entry.line() + " " + entry.body());
    }
    String body = entry.body();
    // Whatever the character set, a UCS-2 message comes as hex, with its length in octets.
    boolean coded = hex || entry.number(entry.fields().size() - 1).orElse(0) * 2 == body.length();
    String text = coded && UCS2.matcher(body).matches() ? fromHex(body) : body;
    return new Incoming.Text(address(entry.text(first)), text, Incoming.Part.WHOLE);
  }

  /** Modems differ on whether the character set applies to addresses. */
  private String address(String field) {
    return hex && field.matches("(00[2-7]\\p{XDigit})+") ? fromHex(field) : field;
  }

  private String quote(PhoneNumber number) {
    return "\"" + spell(number.toString()) + "\"";
  }

  private String spell(String text) {
    return hex ? toHex(text) : text;
  }

  private static List<String> split(String text) {
    return Alphabet.of(text).split(text, NUMBERING);
  }

  private static String ascii(String text) {
    String unaccented = Normalizer.normalize(text, Normalizer.Form.NFD).replaceAll("\\p{M}", "");
    return unaccented.replaceAll("\\s", " ").replace('`', '\'').replaceAll("[^ -~]", "?");
  }

  private static String toHex(String text) {
    return HexFormat.of().withUpperCase().formatHex(text.getBytes(UTF_16BE));
  }

  private static String fromHex(String spelling) {
    return new String(HexFormat.of().parseHex(spelling), UTF_16BE);
  }
}
