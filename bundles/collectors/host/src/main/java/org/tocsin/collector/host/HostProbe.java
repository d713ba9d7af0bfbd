package org.tocsin.collector.host;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.ToLongFunction;
import org.tocsin.api.collector.Data;
import org.tocsin.api.collector.Probe;
import org.tocsin.api.collector.Readings;
import oshi.SystemInfo;
import oshi.hardware.CentralProcessor;
import oshi.hardware.CentralProcessor.TickType;
import oshi.hardware.GlobalMemory;
import oshi.hardware.NetworkIF;
import oshi.software.os.OSFileStore;

/** Reads the machine through OSHI. Shares and rates cover the time since the last collection. */
final class HostProbe implements Probe {
  private static final String BYTES = "bytes";
  private static final int[] LOAD_MINUTES = {1, 5, 15};

  private final SystemInfo system = new SystemInfo();
  private final CentralProcessor processor = system.getHardware().getProcessor();
  private final Filter disks;
  private final Filter interfaces;
  private Counters last;

  /** What only ever grows, at one moment. Traffic is by the name of its module. */
  private record Counters(long nanos, Map<TickType, Long> ticks, Map<String, Long> traffic) {}

  HostProbe(Filter disks, Filter interfaces) {
    this.disks = disks;
    this.interfaces = interfaces;
    last = counters();
  }

  @Override
  public void collect(Readings readings) throws InterruptedException {
    // The first collection follows the opening at once, and a share needs a span to be one of.
    TimeUnit.NANOSECONDS.sleep(
        last.nanos() + TimeUnit.MILLISECONDS.toNanos(500) - System.nanoTime());
    Counters before = last;
    last = counters();
    cpu(readings, before);
    load(readings);
    memory(readings);
    network(readings, before);
    // Last, so that a disk that hangs costs no other reading.
    disks(readings);
  }

  private Counters counters() {
    long[] raw = processor.getSystemCpuLoadTicks();
    Map<TickType, Long> ticks = new HashMap<>();
    Arrays.stream(TickType.values()).forEach(type -> ticks.put(type, raw[type.getIndex()]));
    Map<String, Long> traffic = new HashMap<>();
    for (NetworkIF card : system.getHardware().getNetworkIFs(true)) {
      if (interfaces.wants(card.getName())) {
        traffic.put("Received bytes on " + label(card.getName()), card.getBytesRecv());
        traffic.put("Sent bytes on " + label(card.getName()), card.getBytesSent());
      }
    }
    return new Counters(System.nanoTime(), ticks, traffic);
  }

  private void cpu(Readings readings, Counters before) {
    ToLongFunction<TickType> spent =
        type ->
            Math.max(
                0, last.ticks().getOrDefault(type, 0L) - before.ticks().getOrDefault(type, 0L));
    long all = Arrays.stream(TickType.values()).mapToLong(spent).sum();
    long idle = spent.applyAsLong(TickType.IDLE);
    long waiting = spent.applyAsLong(TickType.IOWAIT);
    long user = spent.applyAsLong(TickType.USER) + spent.applyAsLong(TickType.NICE);
    long stolen = spent.applyAsLong(TickType.STEAL);
    share(readings, "CPU", all - idle - waiting, all);
    share(readings, "CPU User", user, all);
    share(readings, "CPU System", all - idle - waiting - user - stolen, all);
    share(readings, "CPU Wait", waiting, all);
    share(readings, "CPU Idle", idle, all);
  }

  private void load(Readings readings) {
    double[] averages = processor.getSystemLoadAverage(LOAD_MINUTES.length);
    for (int i = 0; i < averages.length; i++) {
      if (averages[i] >= 0) {
        readings.add(Data.real("Load " + LOAD_MINUTES[i], ""), rounded(averages[i]));
      }
    }
    readings.add(Data.integer("Uptime", "s"), system.getOperatingSystem().getSystemUptime());
  }

  private void memory(Readings readings) {
    GlobalMemory memory = system.getHardware().getMemory();
    long free = memory.getAvailable();
    usage(readings, "Memory", "", memory.getTotal() - free, free);
    long swap = memory.getVirtualMemory().getSwapTotal();
    if (swap > 0) {
      long used = memory.getVirtualMemory().getSwapUsed();
      usage(readings, "Swap", "", used, swap - used);
    }
  }

  private void network(Readings readings, Counters before) {
    double seconds = (last.nanos() - before.nanos()) / 1e9;
    last.traffic()
        .forEach(
            (name, bytes) -> {
              Long earlier = before.traffic().get(name);
              if (earlier != null && bytes >= earlier) {
                readings.add(Data.real(name, "bytes/s"), rounded((bytes - earlier) / seconds));
              }
            });
  }

  private void disks(Readings readings) {
    Set<String> seen = new HashSet<>();
    for (OSFileStore store : system.getOperatingSystem().getFileSystem().getFileStores(true)) {
      String mount = store.getMount();
      if (store.getTotalSpace() > 0
          && !store.getType().equals("squashfs")
          && disks.wants(mount)
          && Files.isDirectory(Path.of(mount))
          && seen.add(mount)) {
        long used = store.getTotalSpace() - store.getFreeSpace();
        usage(readings, "Disk", " on " + label(mount), used, store.getUsableSpace());
      }
    }
  }

  private static void usage(Readings readings, String what, String where, long used, long free) {
    share(readings, what + where, used, used + free);
    readings.add(Data.integer(what + " Used" + where, BYTES), used);
    readings.add(Data.integer(what + " Free" + where, BYTES), free);
  }

  private static void share(Readings readings, String name, long part, long whole) {
    if (whole > 0) {
      readings.add(Data.real(name, "%"), rounded(100.0 * part / whole));
    }
  }

  private static double rounded(double number) {
    return Math.round(number * 100) / 100.0;
  }

  /** Names a place so that an equation can. What it really is goes in parentheses. */
  static String label(String place) {
    if (place.matches("\\w+")) {
      return place;
    }
    String word = place.replaceAll("\\W+", " ").strip().replace(' ', '_');
    return (word.isEmpty() ? "root" : word) + " (" + place.replaceAll("[()\\p{Cc}]", "_") + ")";
  }
}
