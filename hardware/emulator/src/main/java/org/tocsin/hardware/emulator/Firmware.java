package org.tocsin.hardware.emulator;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Carries out AT commands. */
final class Firmware {
  private static final Pattern BASIC_COMMANDS = Pattern.compile("(?:[EQVZ]\\d?|&F\\d?| )*+");

  private final Set<Fault> faults;
  private final SimCard sim;
  private final Network network;
  private final Storage storage;
  private final Output output;
  private Profile profile = new Profile();
  private String serviceCentre = "+447700900000";
  private int signal = 20;
  private @Nullable Request sending;

  Firmware(Set<Fault> faults, SimCard sim, Network network, Storage storage, Output output) {
    this.faults = faults;
    this.sim = sim;
    this.network = network;
    this.storage = storage;
    this.output = output;
  }

  Profile profile() {
    return profile;
  }

  void signal(int level) {
    signal = level;
  }

  void reset() {
    profile = new Profile();
    sending = null;
  }

  boolean awaitsBody() {
    return sending != null;
  }

  /** Runs what follows {@code AT} on a line, and answers. */
  void execute(String command) {
    try {
      String upper = command.toUpperCase(Locale.ROOT);
      if (BASIC_COMMANDS.matcher(upper).matches()) {
        basic(upper);
      } else {
        general(Request.parse(command));
      }
      boolean curt = upper.equals("+CPIN?") && faults.contains(Fault.NO_PIN_OK);
      if (sending == null && !curt) {
        output.line("OK");
      }
    } catch (Refusal refusal) {
      output.line(refusal.result(profile.numberedErrors));
    }
  }

  void cancelBody() {
    sending = null;
    output.line("OK");
  }

  /** Sends the message that was typed at the prompt. */
  void submit(String body) {
    Request request = requireNonNull(sending);
    sending = null;
    try {
      Submit part =
          profile.textMode ? typed(request, body) : Submit.decode(body.strip(), request.number(0));
      int reference = network.submit(part, serviceCentre);
      if (!faults.contains(Fault.NO_ANSWER)) {
        output.line("+CMGS: " + reference);
        output.line("OK");
      }
      if (part.wantsReport()) {
        storage.report(profile, part.number(), reference);
      }
    } catch (Refusal refusal) {
      output.line(refusal.result(profile.numberedErrors));
    }
  }

  private Submit typed(Request request, String body) throws Refusal {
    String text = profile.decode(body);
    boolean fits =
        profile.coding == 8
            ? text.length() <= 70
            : Septets.canSpell(text) && Septets.count(text) <= 160;
    if (!fits) {
      throw Refusal.messaging(305);
    }
    boolean report = (profile.submitFlags & 0x20) != 0;
    return new Submit("", profile.decode(request.text(0)), text, report, 0, 1, 1);
  }

  private void basic(String commands) {
    if (commands.contains("Z") || commands.contains("&F")) {
      reset();
    }
    if (commands.contains("E")) {
      profile.echo = commands.contains("E1");
    }
  }

  private void general(Request request) throws Refusal {
    switch (request.form()) {
      case "+CGMI", "+GMI" -> output.line("Tocsin");
      case "+CGMM", "+GMM" -> output.line("Modem emulator");
      case "+CGMR", "+GMR" -> output.line("1.0");
      case "+CGSN", "+GSN" -> output.line("000000000000000");
      case "+CMEE=" -> profile.numberedErrors = request.number(0) > 0;
      case "+CFUN?" -> output.line("+CFUN: 1");
      case "+CFUN=", "+CSMS=", "+CMMS=" -> request.number(0);
      case "+CPIN?" -> {
        if (faults.contains(Fault.NO_PIN_QUERY)) {
          throw Refusal.plain();
        }
        output.line("+CPIN: " + sim.state());
      }
      case "+CPIN=" -> sim.enter(request.text(0));
      case "+CREG?" -> output.line("+CREG: 0," + network.registration(false));
      case "+CEREG?" -> output.line("+CEREG: 0," + network.registration(true));
      case "+CSQ" ->
          output.line("+CSQ: " + (faults.contains(Fault.NO_NETWORK) ? 99 : signal) + ",99");
      case "+COPS?" -> output.line("+COPS: 0,0,\"Test network\"");
      case "+CSCS?" -> output.line("+CSCS: \"" + profile.charset + "\"");
      case "+CSCS=?" -> output.line("+CSCS: (\"" + String.join("\",\"", charsets()) + "\")");
      case "+CSCS=" -> {
        refuseIf(!charsets().contains(request.text(0)));
        profile.charset = request.text(0);
      }
      default -> messaging(request);
    }
  }

  private void messaging(Request request) throws Refusal {
    if (!request.form().matches("\\+C(MG|SCA|SMP|SDH|NMI|PMS).*")) {
      throw Refusal.plain();
    }
    sim.requireReady();
    switch (request.form()) {
      case "+CMGF?" -> output.line("+CMGF: " + (profile.textMode ? 1 : 0));
      case "+CMGF=" -> {
        refuseIf(request.number(0) == 0 && faults.contains(Fault.TEXT_MODE_ONLY));
        profile.textMode = request.number(0) == 1;
      }
      case "+CSCA?" -> output.line("+CSCA: \"" + profile.encode(serviceCentre) + "\",145");
      case "+CSCA=" -> serviceCentre = profile.decode(request.text(0));
      case "+CSDH=" -> profile.showDetails = request.number(0) == 1;
      case "+CSMP=" -> {
        profile.submitFlags = request.number(0);
        profile.coding = request.number(3);
      }
      case "+CNMI=" -> {
        refuseIf(request.number(3) == 1 && faults.contains(Fault.STORED_REPORTS));
        profile.announceMessages = request.number(1) == 1;
        profile.reportRouting = request.number(3);
      }
      case "+CPMS=" -> storage.select(profile, request.text(0));
      case "+CMGL=" -> storage.list(profile, request.text(0));
      case "+CMGD=" -> storage.delete(profile, request.number(0));
      case "+CMGS=" -> {
        sending = request;
        if (!faults.contains(Fault.NO_PROMPT)) {
          output.prompt();
        }
      }
      default -> throw Refusal.plain();
    }
  }

  private List<String> charsets() {
    return faults.contains(Fault.NO_UCS2) ? List.of("GSM", "IRA") : List.of("GSM", "IRA", "UCS2");
  }

  private static void refuseIf(boolean unsupported) throws Refusal {
    if (unsupported) {
      throw Refusal.messaging(303);
    }
  }
}
