package org.tocsin.hardware.emulator;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** Incoming messages and reports. While the SIM is full, the network holds further messages. */
final class Storage {
  static final int CAPACITY = 20;

  private final Set<Fault> faults;
  private final Output output;
  private final SortedMap<Integer, Delivery> messages = new TreeMap<>();
  private final SortedMap<Integer, Delivery> reports = new TreeMap<>();
  private final Queue<Delivery> held = new ArrayDeque<>();

  Storage(Set<Fault> faults, Output output) {
    this.faults = faults;
    this.output = output;
  }

  int used() {
    return messages.size() + reports.size();
  }

  void arrive(List<Delivery> parts) {
    held.addAll(parts);
  }

  /** Stores what the network holds, as far as there is room. */
  void admit(Profile profile) {
    while (!held.isEmpty() && messages.size() < CAPACITY) {
      int slot = put(messages, held.remove());
      if (profile.announceMessages && !faults.contains(Fault.NO_INDICATIONS)) {
        output.line("+CMTI: \"SM\"," + slot);
      }
    }
  }

  void report(Profile profile, String number, int reference) {
    int status = faults.contains(Fault.UNDELIVERABLE) ? 0x46 : 0;
    Delivery report = Delivery.report(number, reference, status);
    if (profile.reportRouting == 2) {
      output.line("+CDSI: \"SR\"," + put(reports, report));
    } else if (profile.reportRouting == 1 && profile.textMode) {
      output.line(
          "+CDS: 6,%d,\"%s\",145,%s,%s,%d"
              .formatted(reference, profile.encode(number), Delivery.TIME, Delivery.TIME, status));
    } else if (profile.reportRouting == 1) {
      output.hexEntry("+CDS: " + report.octets(), report.pdu());
    }
  }

  void select(Profile profile, String name) throws Refusal {
    if (!name.equals("SM") && !name.equals("SR")) {
      throw Refusal.messaging(302);
    }
    profile.storage = name;
    String sim = "," + messages.size() + "," + CAPACITY;
    output.line("+CPMS: " + selected(profile).size() + "," + CAPACITY + sim + sim);
  }

  void list(Profile profile, String filter) throws Refusal {
    if (!filter.equals(profile.textMode ? "ALL" : "4")) {
      throw Refusal.messaging(302);
    }
    selected(profile).forEach((slot, entry) -> show(profile, slot, entry));
  }

  void delete(Profile profile, int slot) throws Refusal {
    if (faults.contains(Fault.NO_DELETE)) {
      throw Refusal.messaging(320);
    }
    selected(profile).remove(slot);
  }

  private void show(Profile profile, int slot, Delivery entry) {
    if (!profile.textMode) {
      output.hexEntry("+CMGL: " + slot + ",1,," + entry.octets(), entry.pdu());
      return;
    }
    String header =
        "+CMGL: %d,\"REC READ\",\"%s\",,%s%s"
            .formatted(
                slot,
                profile.encode(entry.number()),
                Delivery.TIME,
                profile.showDetails ? ",145," + entry.text().length() : "");
    if (profile.speaksHex()) {
      output.hexEntry(header, profile.encode(entry.text()));
    } else {
      output.line(header + "\r\n" + entry.text());
    }
  }

  private SortedMap<Integer, Delivery> selected(Profile profile) {
    return profile.storage.equals("SR") ? reports : messages;
  }

  private static int put(Map<Integer, Delivery> slots, Delivery entry) {
    int slot = 1;
    while (slots.putIfAbsent(slot, entry) != null) {
      slot++;
    }
    return slot;
  }
}
