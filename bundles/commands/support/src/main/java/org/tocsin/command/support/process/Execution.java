package org.tocsin.command.support.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Arrays;
import java.util.OptionalInt;
import java.util.concurrent.TimeUnit;

/**
 * A program that has been started. Its output is polled, never awaited: a daemon that inherits the
 * pipe keeps it open for ever, and would hold a blocked reader as long.
 */
public final class Execution {
  /** What any pipe takes without a reader. */
  private static final int PIPE_CAPACITY = 4096;

  /** What a pipe can still hold when its writer has ended. */
  private static final int MAX_BACKLOG = 1024 * 1024;

  private static final int TAIL_BYTES = 2000;
  private static final long MAX_PAUSE_MILLIS = 50;

  private final Process process;
  private byte[] tail = new byte[0];
  private boolean cut;

  private Execution(Process process) {
    this.process = process;
  }

  static Execution of(Process process, byte[] input) {
    if (input.length <= PIPE_CAPACITY) {
      feed(process, input);
    } else {
      Thread feeder = new Thread(() -> feed(process, input), "tocsin-input-" + process.pid());
      feeder.setDaemon(true);
      feeder.start();
    }
    return new Execution(process);
  }

  /**
   * Waits for the program to end.
   *
   * @return its exit status, or empty if it is still running at the limit
   * @throws InterruptedException after killing the program
   */
  public OptionalInt await(Duration limit) throws InterruptedException {
    InputStream output = process.getInputStream();
    try {
      // When a process ends, the JDK copies its pipe into memory until the pipe is empty, which a
      // talkative daemon never lets it be. It needs this monitor for that, so we close it first.
      synchronized (output) {
        return poll(output, System.nanoTime() + limit.toNanos());
      }
    } catch (InterruptedException e) {
      kill();
      throw e;
    }
  }

  /** Tells whether the program has yet to end. */
  public boolean isRunning() {
    return process.isAlive();
  }

  /** Kills the program and all that it started. */
  public void kill() {
    ProcessTree.kill(process.toHandle());
    process.destroyForcibly();
  }

  /** Returns a headline followed by the end of what the program has printed so far. */
  public String withOutput(String headline) {
    String text = new String(tail, UTF_8).replaceAll("[\\p{Cc}&&[^\\n\\t]]", " ").strip();
    return text.isEmpty() ? headline : headline + (cut ? ": ..." : ": ") + text;
  }

  private OptionalInt poll(InputStream output, long deadline) throws InterruptedException {
    long pause = 0;
    while (!process.waitFor(pause, TimeUnit.MILLISECONDS)) {
      if (Thread.interrupted()) {
        throw new InterruptedException();
      }
      pause = collect(output, false) ? 0 : Math.min(2 * pause + 1, MAX_PAUSE_MILLIS);
      if (System.nanoTime() - deadline >= 0) {
        return OptionalInt.empty();
      }
    }
    collect(output, true);
    return OptionalInt.of(process.exitValue());
  }

  /** Reads what is waiting, and tells whether there was anything. */
  private boolean collect(InputStream output, boolean last) {
    try {
      byte[] fresh = output.readNBytes(Math.min(output.available(), MAX_BACKLOG));
      keep(fresh);
      if (last) {
        output.close();
      }
      return fresh.length > 0;
    } catch (IOException closed) {
      return false;
    }
  }

  private void keep(byte[] fresh) {
    byte[] all = ByteBuffer.allocate(tail.length + fresh.length).put(tail).put(fresh).array();
    cut |= all.length > TAIL_BYTES;
    tail = Arrays.copyOfRange(all, Math.max(0, all.length - TAIL_BYTES), all.length);
  }

  private static void feed(Process process, byte[] input) {
    try (OutputStream in = process.getOutputStream()) {
      in.write(input);
    } catch (IOException unread) {
      // The program has ended without reading it all, and its exit status says why.
    }
  }
}
