package org.tocsin.hardware.at;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A final result other than OK, by the tables of TS 27.005, 27.007, 24.011 and 23.040. */
public record ModemError(String description, Kind kind) {
  private static final Pattern NUMBERED = Pattern.compile("\\+(CM[ES]) ERROR: *(.*)");
  private static final Set<String> PLAIN = Set.of("ERROR", "COMMAND NOT SUPPORT");

  /** What may be hoped for. */
  public enum Kind {
    /** The SIM or the modem is starting up, which takes seconds. */
    BUSY,
    /** The same command may work later. Errors that no table has are taken for this. */
    TEMPORARY,
    /** The same message will be refused again. */
    FINAL
  }

  /** Reads a line that ends a command with an error. */
  static Optional<ModemError> parse(String line) {
    Matcher numbered = NUMBERED.matcher(line);
    if (!numbered.matches()) {
      return PLAIN.contains(line) ? Optional.of(temporary(line)) : Optional.empty();
    }
    String family = numbered.group(1);
    String cause = numbered.group(2);
    if (!cause.matches("\\d{1,5}")) {
      boolean busy = cause.toLowerCase(Locale.ROOT).contains("busy");
      return Optional.of(busy ? busy(line) : temporary(line));
    }
    int code = Integer.parseInt(cause);
    ModemError known = family.equals("CME") ? equipment(code) : messaging(code);
    return Optional.of(
        new ModemError(known.description + " (" + family + " error " + code + ")", known.kind));
  }

  /** Tells whether the modem may just lack the command. */
  public boolean mayMeanUnsupported() {
    return PLAIN.contains(description) || description.contains("operation not supported");
  }

  /** Tells whether the error says that there is no SIM. */
  public boolean meansNoSim() {
    return description.toLowerCase(Locale.ROOT).contains("sim not inserted");
  }

  private static ModemError equipment(int code) {
    return switch (code) {
      case 0 -> messaging(300);
      case 3 -> messaging(302);
      case 4 -> messaging(303);
      case 5 -> messaging(312);
      case 10, 11 -> messaging(300 + code);
      case 12 -> messaging(316);
      case 13, 14, 15 -> messaging(300 + code);
      case 16 -> temporary("incorrect password");
      case 20 -> messaging(322);
      case 21 -> messaging(321);
      case 23 -> messaging(320);
      case 24 -> fatal("text too long");
      case 25 -> fatal("invalid characters in the text");
      case 26 -> fatal("number too long");
      case 27 -> fatal("invalid characters in the number");
      case 30 -> messaging(331);
      case 31 -> messaging(332);
      case 32 -> temporary("the network allows emergency calls only");
      case 515 -> messaging(code);
      default -> temporary("unknown error");
    };
  }

  private static ModemError messaging(int code) {
    return switch (code) {
      case 300 -> temporary("modem failure");
      case 301 -> temporary("the modem's SMS service is reserved");
      case 302 -> temporary("operation not allowed");
      case 303 -> fatal("operation not supported");
      case 304 -> fatal("invalid PDU mode parameter");
      case 305 -> fatal("invalid text mode parameter");
      case 310 -> temporary("SIM not inserted");
      case 311 -> temporary("SIM PIN required");
      case 312 -> temporary("phone-to-SIM PIN required");
      case 313 -> temporary("SIM failure");
      case 314 -> busy("SIM busy");
      case 315 -> temporary("wrong SIM");
      case 316 -> temporary("SIM PUK required");
      case 317, 318 -> temporary("SIM PIN2 or PUK2 required");
      case 320 -> temporary("memory failure");
      case 321 -> temporary("invalid memory index");
      case 322 -> temporary("memory full");
      case 330 -> temporary("service centre unknown: set service_centre");
      case 331 -> temporary("no network service");
      case 332 -> temporary("network time-out");
      case 500 -> temporary("unknown error, often a lack of credit or signal");
      case 515 -> busy("the modem is starting up");
      default -> network(code);
    };
  }

  private static ModemError network(int code) {
    return switch (code) {
      case 1 -> fatal("unassigned number");
      case 8 -> fatal("barred by the operator");
      case 10 -> fatal("call barred");
      case 17 -> temporary("network failure");
      case 21 -> fatal("transfer rejected, often for lack of credit");
      case 22 -> temporary("congestion, or the recipient's memory is full");
      case 27 -> temporary("destination out of order");
      case 28 -> fatal("unidentified subscriber");
      case 29 -> fatal("facility rejected");
      case 30 -> fatal("unknown subscriber");
      case 38 -> temporary("network out of order");
      case 41 -> temporary("temporary network failure");
      case 42 -> temporary("congestion");
      case 47 -> temporary("network resources unavailable");
      case 50 -> fatal("the subscription does not include SMS");
      case 69 -> fatal("the network does not offer this service");
      case 95, 96, 97, 99 -> fatal("the network finds the message invalid");
      case 81, 98, 111, 127 -> temporary("protocol error in the network");
      case 128, 129, 143, 144, 159, 176 -> fatal("the service centre does not support the message");
      case 192 -> temporary("service centre busy");
      case 193 -> fatal("no subscription at the service centre");
      case 194 -> temporary("service centre failure");
      case 195 -> fatal("invalid destination");
      case 196 -> fatal("destination barred");
      case 197 -> temporary("rejected as a duplicate");
      case 198, 199 -> fatal("validity period not supported");
      default -> temporary("unknown error");
    };
  }

  private static ModemError busy(String words) {
    return new ModemError(words, Kind.BUSY);
  }

  private static ModemError temporary(String words) {
    return new ModemError(words, Kind.TEMPORARY);
  }

  private static ModemError fatal(String words) {
    return new ModemError(words, Kind.FINAL);
  }
}
