package org.tocsin.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.stream.Stream;

/** What some processes have used since they started, as Linux's /proc tells it. */
record Usage(Duration cpu, long residentBytes, long peakBytes) {
  private static final Usage NONE = new Usage(Duration.ZERO, 0, 0);
  private static final long MILLIS_PER_TICK = 10;

  /** Where utime, stime, cutime and cstime stand after the program's name. */
  private static final int FIRST_TIME = 11;

  static Usage of(long pid) {
    return new Usage(cpu(pid), bytes(pid, "status", "VmRSS"), bytes(pid, "status", "VmHWM"));
  }

  /** Counts a process and its children. Memory that they share counts once, as it is now. */
  static Usage ofFamily(long pid) {
    ProcessHandle parent = ProcessHandle.of(pid).orElseThrow();
    return Stream.concat(Stream.of(parent), parent.descendants())
        .map(
            process -> {
              long share = bytes(process.pid(), "smaps_rollup", "Pss");
              return new Usage(cpu(process.pid()), share, share);
            })
        .reduce(NONE, Usage::plus);
  }

  Usage plus(Usage other) {
    return new Usage(
        cpu.plus(other.cpu), residentBytes + other.residentBytes, peakBytes + other.peakBytes);
  }

  private static Duration cpu(long pid) {
    return Duration.ofMillis(
        MILLIS_PER_TICK
            * lines(pid, "stat")
                .map(line -> line.substring(line.lastIndexOf(')') + 2).split(" "))
                .flatMap(fields -> Arrays.stream(fields, FIRST_TIME, FIRST_TIME + 4))
                .mapToLong(Long::parseLong)
                .sum());
  }

  private static long bytes(long pid, String file, String key) {
    return lines(pid, file)
        .filter(line -> line.startsWith(key + ":"))
        .mapToLong(line -> 1024 * Long.parseLong(line.replaceAll("\\D", "")))
        .sum();
  }

  /** A child that has just ended has no lines; its time has gone to its parent. */
  private static Stream<String> lines(long pid, String file) {
    try {
      return Files.readAllLines(Path.of("/proc/" + pid, file)).stream();
    } catch (IOException ended) {
      return Stream.empty();
    }
  }
}
