package org.tocsin.scenarios;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.tocsin.api.Priority;
import org.tocsin.api.intake.LogLine;
import org.tocsin.core.evaluator.Evaluator;
import org.tocsin.core.message.Notification;
import org.tocsin.core.state.Snapshot;

/** A million log lines against 100 rules, through the evaluator. See docs/correlations.md. */
public final class CorrelationBenchmark {
  private static final int LINES = 1_000_000;
  private static final int BATCH = 1_000;
  private static final int HOSTS = 200;
  private static final int LINES_PER_TROUBLE = 50;

  /** A pattern to a line. The last five start with no literal. */
  private static final List<String> PATTERNS =
      """
      Failed password for (invalid user )?\\S+ from
      Invalid user \\w+ from
      maximum authentication attempts exceeded
      authentication failure;.*rhost=
      POSSIBLE BREAK-IN ATTEMPT
      user NOT in sudoers
      session opened for user root(?! by cron)
      new (user|group): name=
      Out of memory: Killed process \\d+
      segfault at [0-9a-f]+ ip
      blocked for more than \\d+ seconds
      soft lockup - CPU#\\d+
      I/O error, dev sd[a-z]+
      EXT4-fs (error|warning)
      Remounting filesystem read-only
      No space left on device
      nf_conntrack: table full
      possible SYN flooding on port \\d+
      Link is Down
      Machine check events logged
      temperature above threshold
      md/raid\\d+:.*Disk failure
      Failed to start .+
      Main process exited, code=(killed|dumped)
      Start request repeated too quickly
      HTTP/1\\.[01]" 5\\d\\d\\b
      upstream timed out \\(\\d+
      no live upstreams
      Too many open files
      (GET|POST) /(wp-login|xmlrpc)\\.php
      \\.\\./\\.\\./
      union\\s+(all\\s+)?select
      certificate (has expired|verify failed)
      deadlock detected
      too many (clients|connections)
      duration: \\d{4,}\\.\\d+ ms
      could not (connect|receive data)
      ^(FATAL|PANIC):
      status=(bounced|deferred)
      SASL \\w+ authentication failed
      java\\.lang\\.\\w+Error
      Traceback \\(most recent call last\\)
      \\b(panic|emergency|corrupt)\\b
      connection (refused|reset by peer)
      Back-off restarting failed container
      \\d+ incorrect password attempts
      [A-Z]\\w+Exception: timeout
      (?<!no )errors? found
      \\b\\d{3}-\\d{2}-\\d{4}\\b
      [a-z]+\\.service: Watchdog timeout
      """
          .lines()
          .toList();

  private static final List<String> SOURCES =
      List.of(
          "sshd",
          "nginx",
          "kernel",
          "postgres",
          "postfix",
          "systemd",
          "cron",
          "sudo",
          "app",
          "kubelet");

  /** Each # becomes a number. */
  private static final List<String> ROUTINE =
      List.of(
          "Accepted publickey for deploy from 192.0.2.# port # ssh2: ED25519 SHA256:kq#Zr8TnVb#",
          "198.51.100.# - - \"GET /shop/items/#?page=# HTTP/1.1\" 200 # \"-\" \"Mozilla/5.0 (X11; Linux x86_64) Firefox/128.0\"",
          "[#.#] audit: type=1400 apparmor=\"STATUS\" operation=\"profile_load\" pid=# comm=\"parser\"",
          "LOG:  checkpoint complete: wrote # buffers; write=#.# s, sync=0.# s, distance=# kB",
          "4F#A: to=<user#@example.org>, relay=mx.example.org[203.0.113.#]:25, delay=0.#, status=sent (250 OK)",
          "Started Session # of User deploy.",
          "(www-data) CMD (/usr/local/bin/rotate --keep # >/dev/null 2>&1)",
          "deploy : TTY=pts/# ; PWD=/srv/app ; USER=root ; COMMAND=/usr/bin/systemctl reload app",
          "INFO [worker-#] OrderService - order # of customer # was confirmed in # ms",
          "Successfully pulled image \"registry.example.org/shop:1.#.#\" in #ms");

  private static final List<String> TROUBLE =
      List.of(
          "Failed password for invalid user admin# from 203.0.113.# port # ssh2",
          "198.51.100.# - - \"POST /api/orders HTTP/1.1\" 502 # \"-\" \"curl/8.5.0\"",
          "Out of memory: Killed process # (java) total-vm:#kB",
          "ERROR:  deadlock detected while process # waits for ShareLock",
          "4F#A: to=<user#@example.org>, status=deferred (connection refused)",
          "worker.service: Watchdog timeout (limit #s)!",
          "(root) MAIL (mailed # bytes of output): No space left on device",
          "guest : 3 incorrect password attempts ; TTY=pts/# ; USER=root",
          "ERROR [worker-#] SocketException: timeout after # ms",
          "Back-off restarting failed container shop in pod shop-#");

  private CorrelationBenchmark() {}

  /** Prints the rate, and a digest of the notifications by which two versions can be compared. */
  public static void main(String[] args) {
    ThreadMXBean thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long now = Run.START.toEpochMilli();
    Evaluator evaluator = new Evaluator(Run.load(definitions()), Snapshot.EMPTY, now, "benchmark");
    Random random = new Random(1);
    long elapsed = 0;
    long cpu = 0;
    long allocated = 0;
    int notifications = 0;
    int digest = 0;
    for (int sent = 0; sent < LINES; sent += BATCH) {
      List<LogLine> lines = batch(random);
      now += 1_000;
      elapsed -= System.nanoTime();
      cpu -= thread.getCurrentThreadCpuTime();
      allocated -= thread.getCurrentThreadAllocatedBytes();
      evaluator.advance(now);
      evaluator.report(lines);
      List<Notification> owed = evaluator.drain().notifications();
      elapsed += System.nanoTime();
      cpu += thread.getCurrentThreadCpuTime();
      allocated += thread.getCurrentThreadAllocatedBytes();
      for (Notification notification : owed) {
        notifications++;
        digest =
            31 * digest
                + (notification.decision().time() + " " + notification.decision().alert())
                    .hashCode();
      }
    }
    System.out.printf(
        "%,.0f lines/s, %,.0f lines per CPU-second, %,d bytes allocated a line, heap limit %d MiB%n"
            + "%,d groups, %,d notifications, digest %08x%n",
        LINES * 1e9 / elapsed,
        LINES * 1e9 / cpu,
        allocated / LINES,
        Runtime.getRuntime().maxMemory() >> 20,
        evaluator.views().census().alerts(),
        notifications,
        digest);
  }

  private static String definitions() {
    List<String> rules = new ArrayList<>();
    for (String pattern : PATTERNS) {
      rules.add("log.text ~ ''" + pattern + "'' count " + (1 + rules.size() % 5));
    }
    for (String source : SOURCES) {
      String from = "(log.source = " + source;
      rules.add(from + " and log.severity >= major) count 10");
      rules.add(from + " and log.custom.millis > 990) count 3");
      rules.add(from + " and log.group = dmz and log.custom.user = root) count 5");
      rules.add(from + " and log.severity = critical) and not log.text = recovered");
      rules.add("not " + from + " and log.agent = host-1)");
    }
    StringBuilder yaml = new StringBuilder(Run.ACTIONS).append("agents:\n");
    for (int host = 0; host < HOSTS; host++) {
      yaml.append(
          "  - {name: host-%d, group: %s}\n".formatted(host, host % 10 == 0 ? "dmz" : "lan"));
    }
    yaml.append("correlations:\n");
    for (int number = 0; number < rules.size(); number++) {
      yaml.append(
          "  - {name: rule-%d, rule: '%s', window: 5m, group_by: agent, recovery: true, actions: [mail]}\n"
              .formatted(number, rules.get(number)));
    }
    return yaml.toString();
  }

  private static List<LogLine> batch(Random random) {
    List<LogLine> lines = new ArrayList<>();
    while (lines.size() < BATCH) {
      int source = random.nextInt(SOURCES.size());
      boolean trouble = random.nextInt(LINES_PER_TROUBLE) == 0;
      StringBuilder text = new StringBuilder((trouble ? TROUBLE : ROUTINE).get(source));
      for (int at = text.indexOf("#"); at >= 0; at = text.indexOf("#", at)) {
        text.replace(at, at + 1, Integer.toString(random.nextInt(250)));
      }
      Map<String, String> fields =
          Map.of(
              "millis",
              Integer.toString(random.nextInt(1_000)),
              "user",
              random.nextInt(20) == 0 ? "root" : "deploy");
      lines.add(
          new LogLine(
              "host-" + random.nextInt(HOSTS),
              SOURCES.get(source),
              trouble ? Priority.MAJOR : Priority.INFORMATIONAL,
              text.toString(),
              fields,
              null));
    }
    return lines;
  }
}
