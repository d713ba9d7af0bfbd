package org.tocsin.hardware.modem;

import java.io.IOException;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.tocsin.hardware.at.AtChannel;
import org.tocsin.hardware.at.RefusedException;
import org.tocsin.hardware.at.Response;
import org.tocsin.hardware.pdu.Incoming;

/** Moves messages from the modem's storage to an {@link Inbox}. */
final class Collector {
  private static final String SIM = "SM";

  private final Inbox inbox;

  /** The SIM, and any other storage in which the modem has announced something. */
  private final Set<String> storages = new LinkedHashSet<>(List.of(SIM));

  /** Entries that are in the inbox but not yet deleted, so that none is stored twice. */
  private final Set<Entry> undeleted = new HashSet<>();

  /** Entries that were unreadable once, which may have been noise on the line. */
  private final Set<Entry> suspects = new HashSet<>();

  private boolean announced;
  private String trouble = "";

  /** The header is left out, since listing a message changes its status. */
  private record Entry(String storage, int slot, Incoming item) {}

  Collector(Inbox inbox) {
    this.inbox = inbox;
  }

  /** Tells whether the modem has announced something since the last collection. */
  boolean isDue() {
    return announced;
  }

  /** Returns what went wrong in the latest collection, or the empty string. */
  String trouble() {
    return trouble;
  }

  /** Takes a notice of something that the modem has stored, or is passing straight on. */
  void notice(Response notice, Dialect dialect) {
    if (notice.is("+CMT") || notice.is("+CDS")) {
      store(dialect.decode(notice));
      return;
    }
    announced = true;
    if (notice.text(0).matches("ME|MT|SR")) {
      storages.add(notice.text(0));
    }
  }

  void collect(AtChannel channel, Dialect dialect) throws IOException, InterruptedException {
    announced = false;
    trouble = "";
    for (String storage : List.copyOf(storages)) {
      boolean selected =
          (storage.equals(SIM) && channel.offer("AT+CPMS=\"SM\",\"SM\",\"SM\""))
              || channel.offer("AT+CPMS=\"" + storage + "\"");
      try {
        // A modem that lets nothing be selected is read from whatever storage it uses.
        if (selected || storage.equals(SIM)) {
          empty(channel, dialect, storage);
        }
      } catch (RefusedException e) {
        trouble = "cannot list incoming messages: " + e.getMessage();
      }
    }
  }

  private void empty(AtChannel channel, Dialect dialect, String storage)
      throws IOException, InterruptedException, RefusedException {
    List<Entry> entries =
        channel.command(dialect.listCommand(), AtChannel.SLOW).stream()
            .filter(line -> line.is("+CMGL") && line.number(0).isPresent())
            .map(line -> new Entry(storage, line.number(0).orElseThrow(), dialect.decode(line)))
            .toList();
    Predicate<Entry> gone = entry -> entry.storage().equals(storage) && !entries.contains(entry);
    undeleted.removeIf(gone);
    suspects.removeIf(gone);
    for (Entry entry : entries) {
      if (entry.item() instanceof Incoming.Unreadable && suspects.add(entry)) {
        announced = true;
      } else if (undeleted.contains(entry) || store(entry.item())) {
        undeleted.add(entry);
        delete(channel, entry);
      }
    }
  }

  private void delete(AtChannel channel, Entry entry) throws IOException, InterruptedException {
    try {
      channel.command("AT+CMGD=" + entry.slot(), AtChannel.SLOW);
      undeleted.remove(entry);
    } catch (RefusedException e) {
      trouble = "cannot delete an incoming message: " + e.getMessage();
    }
  }

  private boolean store(Incoming item) {
    try {
      inbox.store(item);
      return true;
    } catch (IOException e) {
      trouble = "cannot store an incoming message: " + e;
      return false;
    }
  }
}
