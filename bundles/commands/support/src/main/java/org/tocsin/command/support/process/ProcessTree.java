package org.tocsin.command.support.process;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Finds and kills what a program started: its descendants and, on Linux, its session. */
final class ProcessTree {
  /** A process may fork between being listed and being killed, so the listing is repeated. */
  private static final int MAX_ROUNDS = 10;

  private ProcessTree() {}

  static void kill(ProcessHandle root) {
    Set<ProcessHandle> killed = new HashSet<>();
    for (int round = 0; round < MAX_ROUNDS; round++) {
      Stream<ProcessHandle> session =
          ProcessHandle.allProcesses().filter(process -> isInSession(process, root.pid()));
      // Parents go first, or a shell would carry on with its next line.
      List<ProcessHandle> living =
          Stream.concat(Stream.of(root), session)
              .filter(member -> !killed.contains(member))
              .distinct()
              .flatMap(member -> Stream.concat(Stream.of(member), member.descendants()))
              .toList();
      if (!killed.addAll(living)) {
        return;
      }
      living.forEach(ProcessHandle::destroyForcibly);
    }
  }

  private static boolean isInSession(ProcessHandle process, long leader) {
    // Unlike a channel, a stream can be read by a thread that has been interrupted.
    try (InputStream in = new FileInputStream("/proc/" + process.pid() + "/stat")) {
      String stat = new String(in.readAllBytes(), ISO_8859_1);
      // After the name come the state, the parent, the group and the session.
      String[] fields = stat.substring(stat.lastIndexOf(')') + 1).strip().split(" ", 5);
      return fields.length == 5 && fields[3].equals(Long.toString(leader));
    } catch (IOException goneOrNotLinux) {
      return false;
    }
  }
}
