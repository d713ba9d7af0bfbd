package org.tocsin.hardware.emulator;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;

/** The operator and the recipients' phones. */
final class Network {
  static final String ANY_NUMBER = "";

  private final Set<Fault> faults;
  private final Map<String, Integer> errors = new HashMap<>();
  private final Map<Series, SortedMap<Integer, String>> incomplete = new HashMap<>();
  private final List<SentSms> sent = new ArrayList<>();
  private final List<Consumer<SentSms>> listeners = new ArrayList<>();
  private int reference;

  private record Series(String number, int reference, int total) {}

  Network(Set<Fault> faults) {
    this.faults = faults;
  }

  /** Returns the status that {@code +CREG} or, for LTE, {@code +CEREG} gives. */
  int registration(boolean lte) {
    if (faults.contains(Fault.DENIED)) {
      return 3;
    }
    if (faults.contains(Fault.NO_NETWORK)) {
      return 2;
    }
    return lte == faults.contains(Fault.LTE_ONLY) ? 1 : 0;
  }

  void fail(String number, int code) {
    errors.put(number, code);
  }

  void repair() {
    errors.clear();
  }

  void listen(Consumer<SentSms> listener) {
    listeners.add(listener);
  }

  List<SentSms> sent() {
    return List.copyOf(sent);
  }

  /** Takes one part, and returns its message reference. */
  int submit(Submit part, String defaultCentre) throws Refusal {
    if (registration(false) != 1 && registration(true) != 1) {
      throw Refusal.messaging(331);
    }
    Integer error = errors.getOrDefault(part.number(), errors.get(ANY_NUMBER));
    if (error != null) {
      throw Refusal.messaging(error);
    }
    Series series = new Series(part.number(), part.reference(), part.total());
    SortedMap<Integer, String> texts = incomplete.computeIfAbsent(series, key -> new TreeMap<>());
    texts.put(part.index(), part.text());
    if (texts.size() == part.total()) {
      incomplete.remove(series);
      String centre = part.serviceCentre().isEmpty() ? defaultCentre : part.serviceCentre();
      SentSms sms =
          new SentSms(part.number(), String.join("", texts.values()), part.total(), centre);
      sent.add(sms);
      listeners.forEach(listener -> listener.accept(sms));
    }
    reference = (reference + 1) % 256;
    return reference;
  }
}
