package org.tocsin.shell;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.apache.karaf.shell.api.console.Session;
import org.apache.karaf.shell.support.ShellUtil;
import org.tocsin.shell.frame.Caller;
import org.tocsin.shell.frame.Failure;

/** The person or script at the other end of a Karaf session. */
record SessionCaller(Session session, CountDownLatch stopped) implements Caller {
  /** Karaf copies the environment of an SSH channel into the session's variables. */
  private static final String CLIENT_DIRECTORY = "TOCSIN_CWD";

  /** Asks JAAS, since anybody can set the session's {@code USER} variable. */
  @Override
  public String user() {
    return requireNonNullElse(ShellUtil.getCurrentUserName(), "console");
  }

  @Override
  public Path directory() {
    Object named = session.get(CLIENT_DIRECTORY);
    return named == null ? session.currentDir() : session.currentDir().resolve(named.toString());
  }

  /** Ctrl-C interrupts the thread, but a client that hangs up shows only in a failed flush. */
  @Override
  public boolean staysFor(Duration pause) {
    try {
      if (stopped.await(pause.toMillis(), TimeUnit.MILLISECONDS)) {
        throw new Failure("the server is stopping");
      }
      return !System.out.checkError() && !session.getConsole().checkError();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }
}
