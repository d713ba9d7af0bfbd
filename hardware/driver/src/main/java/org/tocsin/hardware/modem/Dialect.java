package org.tocsin.hardware.modem;

import java.io.IOException;
import java.util.List;
import org.tocsin.hardware.at.RefusedException;
import org.tocsin.hardware.at.Response;
import org.tocsin.hardware.pdu.Incoming;
import org.tocsin.hardware.pdu.Sms;

/** One of the two ways in which TS 27.005 passes messages. */
sealed interface Dialect permits PduDialect, TextDialect {

  /** A command, and what to type at its prompt. */
  record Submission(String command, String body) {}

  /** Readies the modem for a message, and returns its parts. */
  List<Submission> prepare(Sms sms) throws IOException, InterruptedException, RefusedException;

  /** Returns the command that lists every stored message. */
  String listCommand();

  /** Reads a listed message, or one that the modem has passed straight on. */
  Incoming decode(Response entry);
}
