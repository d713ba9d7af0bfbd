package org.tocsin.cli.remote;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.PrintStream;
import java.net.InetSocketAddress;
import java.nio.file.AccessDeniedException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Runs {@code tocsin:NAME ARGS} on the server of an installation. It never reads stdin. */
public final class RemoteCommand {
  /** The exit code when the command did not run, or its result is not known. */
  private static final int UNAVAILABLE = 69;

  private static final Duration START_LIMIT = Duration.ofSeconds(45);
  private static final Duration COMMAND_LIMIT = Duration.ofMinutes(10);

  /** Keeps the request inside one SSH packet. */
  private static final int MAX_LINE_LENGTH = 200_000;

  private final Installation installation;
  private final @Nullable String token;
  private final PrintStream out;
  private final PrintStream err;

  /** Without a token, the one in the installation's var/ is used. */
  public RemoteCommand(Path home, @Nullable String token, PrintStream out, PrintStream err) {
    this.installation = new Installation(home);
    this.token = token;
    this.out = out;
    this.err = err;
  }

  /** Takes the command's name and then its arguments, and returns its exit code. */
  public int run(List<String> words) {
    try {
      return execute(commandLine(words), limitOf(words));
    } catch (RemoteException e) {
      return fail(e.getMessage());
    } catch (AccessDeniedException e) {
      return fail("cannot read " + e.getFile() + ": run this as the server's user");
    } catch (IOException | GeneralSecurityException e) {
      return fail("cannot reach the server: " + e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return fail("interrupted");
    } finally {
      out.flush();
    }
  }

  private int execute(String line, Duration limit)
      throws RemoteException, IOException, GeneralSecurityException, InterruptedException {
    InetSocketAddress address = awaitServer();
    String password = token == null || token.isBlank() ? installation.token() : token.strip();
    try (SshConnection connection = new SshConnection(installation.hostKey())) {
      return connection.execute(address, password, line, limit, out, err);
    }
  }

  /** Only {@code watch} and {@code backtest} may run until they are stopped. */
  private static Duration limitOf(List<String> words) {
    return words.indexOf("watch") == 0 || words.indexOf("backtest") == 0
        ? ChronoUnit.FOREVER.getDuration()
        : COMMAND_LIMIT;
  }

  /**
   * Karaf's shell would expand, split and convert the words, so they travel encoded, to a command
   * of the access bundle that decodes them. The prefix keeps each from reading as a number.
   */
  private static String commandLine(List<String> words) throws RemoteException {
    Base64.Encoder encoder = Base64.getUrlEncoder().withoutPadding();
    String line =
        words.stream()
            .map(word -> " x" + encoder.encodeToString(word.getBytes(UTF_8)))
            .collect(joining("", "access:invoke", ""));
    if (line.length() > MAX_LINE_LENGTH) {
      throw new RemoteException("the arguments are too long: about 150 kB is the limit");
    }
    return line;
  }

  private InetSocketAddress awaitServer()
      throws RemoteException, IOException, InterruptedException {
    Patience patience = new Patience(START_LIMIT);
    while (installation.isRunning()) {
      Optional<InetSocketAddress> address = installation.sshAddress();
      if (address.isPresent()) {
        return address.get();
      }
      if (!patience.remains()) {
        throw new RemoteException("the server is still starting: see data/log/karaf.log");
      }
    }
    throw new RemoteException(
        "no server is running in " + installation.home() + ": start it with `tocsin server`");
  }

  private int fail(@Nullable String reason) {
    err.println("tocsin: " + reason);
    return UNAVAILABLE;
  }
}
