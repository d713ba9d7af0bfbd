package org.tocsin.command.mail;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.tocsin.command.support.StateFile;

/**
 * The Message-ID that opened each of the latest threads. A file keeps them across a restart, as far
 * as it can be written: a mail that goes unthreaded is better than none.
 */
final class FirstAlerts {
  static final int CAPACITY = 10_000;

  private static final Logger LOG = LoggerFactory.getLogger(FirstAlerts.class);
  private static final Pattern ENTRY = Pattern.compile("(\\S+) (<[!-~]+>)");

  private final StateFile file;
  private final Map<String, String> byThread = new LinkedHashMap<>();
  private boolean loaded;

  /** The first write of a life replaces the file, which bounds it and drops a torn last line. */
  private int appendsLeft;

  FirstAlerts(StateFile file) {
    this.file = file;
  }

  synchronized Optional<String> of(String thread) {
    load();
    return Optional.ofNullable(byThread.get(thread));
  }

  /** Notes the mail that opens a thread, unless another has. A thread's name is one word. */
  synchronized void open(String thread, String messageId) {
    if (of(thread).isPresent()) {
      return;
    }
    remember(thread, messageId);
    try {
      if (appendsLeft > 0) {
        appendsLeft--;
        file.append(line(Map.entry(thread, messageId)));
      } else {
        appendsLeft = CAPACITY;
        file.write(
            byThread.entrySet().stream().map(FirstAlerts::line).collect(Collectors.joining()));
      }
    } catch (IOException e) {
      appendsLeft = 0;
      LOG.debug("A restart will forget a thread", e);
    }
  }

  private void load() {
    if (loaded) {
      return;
    }
    loaded = true;
    try {
      file.read()
          .orElse("")
          .lines()
          .map(ENTRY::matcher)
          .filter(Matcher::matches)
          .forEach(entry -> remember(entry.group(1), entry.group(2)));
    } catch (IOException e) {
      LOG.warn("Mails are not threaded under earlier alerts: {}", e.getMessage());
    }
  }

  private void remember(String thread, String messageId) {
    byThread.put(thread, messageId);
    if (byThread.size() > CAPACITY) {
      byThread.remove(byThread.keySet().iterator().next());
    }
  }

  private static String line(Map.Entry<String, String> entry) {
    return entry.getKey() + " " + entry.getValue() + "\n";
  }
}
