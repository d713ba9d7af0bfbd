package org.tocsin.shell;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import org.apache.karaf.shell.api.console.Session;
import org.apache.karaf.shell.support.ShellUtil;
import org.tocsin.access.User;
import org.tocsin.shell.frame.Caller;

/** The person or script at the other end of a Karaf session. */
record SessionCaller(Session session, Services services) implements Caller {
  /** Karaf copies the environment of an SSH channel into the session's variables. */
  private static final String CLIENT_DIRECTORY = "TOCSIN_CWD";

  /**
   * Returns the user of this thread's session. Whoever has Karaf's shell can run anything, and so
   * is an administrator. It asks JAAS, since anybody can set the session's {@code USER} variable.
   */
  static User user() {
    return User.administrator(requireNonNullElse(ShellUtil.getCurrentUserName(), "console"));
  }

  @Override
  public void progress(String line) {
    System.err.println(line);
  }

  @Override
  public Optional<Path> directory() {
    Object named = session.get(CLIENT_DIRECTORY);
    return Optional.of(
        named == null ? session.currentDir() : session.currentDir().resolve(named.toString()));
  }

  /** Ctrl-C interrupts the thread, but a client that hangs up shows only in a failed flush. */
  @Override
  public boolean staysFor(Duration pause) {
    return services.pause(pause) && !System.out.checkError() && !session.getConsole().checkError();
  }
}
