package org.tocsin.input.pandora;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.ZonedDateTime;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.tocsin.api.Priority;
import org.tocsin.api.intake.Event;
import org.tocsin.api.intake.Intake;
import org.tocsin.api.intake.Receipt;
import org.tocsin.api.intake.UnavailableException;
import org.tocsin.command.support.Failures;
import org.tocsin.core.input.Packet;
import org.tocsin.core.input.PacketIntake;
import org.tocsin.core.text.Names;
import org.tocsin.listener.Counters;
import org.tocsin.listener.Room;

/** Where files from Tentacle and from the spool folder meet. It is safe for concurrent use. */
final class Inbox {
  private static final Logger LOG = LoggerFactory.getLogger(Inbox.class);
  private static final Pattern EPOCH = Pattern.compile("\\d{9}");

  private final PacketIntake packets;
  private final Intake intake;
  private final Supplier<ZonedDateTime> clock;
  private final Counters<Counter> counters;
  private final SeenFiles seen;
  private final Quarantine quarantine;
  private final Set<Long> inFlight = ConcurrentHashMap.newKeySet();
  private final Room parsed = new Room(AgentFile.MAX_BYTES, Duration.ofSeconds(10));
  private final Room unpacking = new Room(1, Duration.ofSeconds(10));

  Inbox(
      Path folder,
      PacketIntake packets,
      Intake intake,
      Supplier<ZonedDateTime> clock,
      Counters<Counter> counters) {
    this.packets = packets;
    this.intake = intake;
    this.clock = clock;
    this.counters = counters;
    seen = new SeenFiles(folder.resolve("seen"));
    quarantine = new Quarantine(folder.resolve("rejected"));
  }

  /** Returns once the file is committed, now or on an earlier occasion. */
  void take(AgentFile file) throws BadFileException, UnavailableException {
    byte[] xml;
    Room.Share share;
    // An archive's size shows only as it is unpacked, so one at a time may wait for its share.
    try (Room.Share unused = unpacking.take(1)) {
      xml = file.xml();
      share = parsed.take(xml.length);
    }
    try (share) {
      takeOnce(file, xml);
    }
  }

  private void takeOnce(AgentFile file, byte[] xml) throws BadFileException, UnavailableException {
    Element root = XmlTree.parse(xml);
    AgentClock times = new AgentClock(root, file.modified(), clock.get());
    // With no time in it or in its name, the same file again is a new report of the same values.
    if (!times.isStated() && !EPOCH.matcher(file.name()).find()) {
      commit(file, root, times);
      return;
    }
    long fingerprint = SeenFiles.fingerprint(file.name(), xml);
    if (!inFlight.add(fingerprint)) {
      throw new UnavailableException("this file is still being stored");
    }
    try {
      if (seen.contains(fingerprint)) {
        counters.add(Counter.REPEATED_FILES, 1);
      } else {
        commit(file, root, times);
        seen.add(fingerprint);
      }
    } finally {
      inFlight.remove(fingerprint);
    }
  }

  private void commit(AgentFile file, Element root, AgentClock times)
      throws BadFileException, UnavailableException {
    Remarks remarks = new Remarks();
    Packet packet = new PacketReader(root, times, remarks).read();
    Receipt receipt = packets.accept(packet);
    long events = packet.occurrences().stream().filter(Event.class::isInstance).count();
    counters.add(Counter.FILES, 1);
    counters.add(Counter.SAMPLES, receipt.accepted());
    counters.add(Counter.LATE_SAMPLES, receipt.late());
    counters.add(Counter.EVENTS, events);
    counters.add(Counter.LOG_LINES, packet.occurrences().size() - events);
    String place = file + ", agent " + Names.quote(packet.agent()) + ", ";
    if (remarks.count() > 0) {
      counters.warn(Counter.IGNORED_ELEMENTS, remarks.count(), place + remarks.first());
    }
    if (!receipt.rejections().isEmpty()) {
      Receipt.Rejection first = receipt.rejections().get(0);
      String module = Names.quote(packet.samples().get(first.index()).module());
      counters.warn(
          Counter.REJECTED_SAMPLES,
          receipt.rejections().size(),
          place + "module " + module + ": " + first.reason());
    }
  }

  /** Keeps a bad file with its reason, and says so in the event log. */
  void setAside(AgentFile file, BadFileException fault) throws UnavailableException {
    String reason = file + ": " + Failures.describe(fault);
    Path kept;
    try {
      kept = quarantine.keep(file, reason, clock.get().toInstant());
    } catch (IOException e) {
      LOG.debug("A bad file was not set aside", e);
      throw new UnavailableException("the file is bad, and var/pandora cannot be written", e);
    }
    String text = reason + " (set aside as " + kept.getFileName() + ")";
    counters.warn(Counter.BAD_FILES, text);
    try {
      intake.report(new Event("pandora", Priority.WARNING, text, null));
    } catch (UnavailableException e) {
      LOG.debug("A bad file is missing from the event log", e);
    }
  }
}
