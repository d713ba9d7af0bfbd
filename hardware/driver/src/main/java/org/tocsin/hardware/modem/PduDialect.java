package org.tocsin.hardware.modem;

import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicInteger;
import org.tocsin.hardware.at.Response;
import org.tocsin.hardware.pdu.Alphabet;
import org.tocsin.hardware.pdu.Incoming;
import org.tocsin.hardware.pdu.PduDecoder;
import org.tocsin.hardware.pdu.Sms;
import org.tocsin.hardware.pdu.SubmitPdu;

/** PDU mode, in which the driver decides every bit. */
final class PduDialect implements Dialect {
  /** Starts anywhere, so that a phone does not join parts from before and after a restart. */
  private static final AtomicInteger REFERENCE =
      new AtomicInteger(ThreadLocalRandom.current().nextInt(256));

  private final ModemSettings settings;

  PduDialect(ModemSettings settings) {
    this.settings = settings;
  }

  @Override
  public List<Submission> prepare(Sms sms) {
    String text =
        sms.textWithin(settings.maxParts(), whole -> Alphabet.of(whole).split(whole).size());
    return SubmitPdu.encode(
            sms.recipient(),
            text,
            settings.serviceCentre(),
            settings.deliveryReports(),
            REFERENCE.incrementAndGet())
        .stream()
        .map(pdu -> new Submission("AT+CMGS=" + pdu.length(), pdu.hex()))
        .toList();
  }

  @Override
  public String listCommand() {
    return "AT+CMGL=4";
  }

  @Override
  public Incoming decode(Response entry) {
    return entry.body().isEmpty()
        ? new Incoming.Unreadable(entry.line())
        : PduDecoder.decode(entry.body());
  }
}
