package org.tocsin.hardware.modem;

import java.io.IOException;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.tocsin.hardware.at.AtChannel;
import org.tocsin.hardware.at.RefusedException;
import org.tocsin.hardware.at.Response;

/** Asks a modem about its network. */
final class Radio {
  /** For 2G and 3G calls, for LTE, for 2G and 3G packets, and for 5G. */
  private static final List<String> REGISTERS = List.of("+CREG", "+CEREG", "+CGREG", "+C5GREG");

  private final AtChannel channel;

  Radio(AtChannel channel) {
    this.channel = channel;
  }

  /** Leaves flight mode. */
  void switchOn() throws IOException, InterruptedException {
    boolean off = ask("+CFUN", "?").anyMatch(reply -> reply.text(0).matches("[04]"));
    if (off) {
      try {
        channel.command("AT+CFUN=1", AtChannel.SLOW);
      } catch (RefusedException e) {
        throw new IOException("the radio is off: " + e.getMessage(), e);
      }
    }
  }

  /** Returns the best that any kind of network offers. */
  Registration registration() throws IOException, InterruptedException {
    Registration best = Registration.UNKNOWN;
    for (String register : REGISTERS) {
      // The status is the second value of an answer; there, an unsolicited line has an area code.
      Registration found =
          ask(register, "?")
              .filter(reply -> reply.number(1).isPresent() && reply.text(1).length() <= 2)
              .map(reply -> Registration.of(reply.number(1).orElseThrow()))
              .findFirst()
              .orElse(Registration.UNKNOWN);
      if (found == Registration.HOME || found == Registration.ROAMING) {
        return found;
      }
      best = found.compareTo(best) < 0 ? found : best;
    }
    return best;
  }

  /** Returns the signal's strength in dBm. */
  OptionalInt signal() throws IOException, InterruptedException {
    return ask("+CSQ", "")
        .flatMapToInt(reply -> reply.number(0).stream())
        .filter(level -> level <= 31)
        .map(level -> -113 + 2 * level)
        .findFirst();
  }

  private Stream<Response> ask(String name, String suffix)
      throws IOException, InterruptedException {
    return channel.query("AT" + name + suffix).orElse(List.of()).stream()
        .filter(response -> response.is(name));
  }
}
