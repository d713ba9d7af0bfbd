package org.tocsin.cli.backup;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.tocsin.cli.support.HelpOption;
import org.tocsin.cli.support.Home;
import org.tocsin.store.StoreException;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** What backup and restore share. Messages go to standard error, as the file may be the output. */
abstract class SiteCommand implements Callable<Integer> {
  private final Path home = Home.path();

  @Mixin HelpOption help = new HelpOption();

  @Parameters(paramLabel = "FILE", description = "The backup, or - for a pipe.")
  Path file = Path.of("");

  /** Returns the exit code. */
  abstract int run() throws IOException, InterruptedException;

  @Override
  public final Integer call() throws InterruptedException {
    try {
      return run();
    } catch (BackupException | StoreException e) {
      return fail(String.valueOf(e.getMessage()));
    } catch (AccessDeniedException e) {
      return fail(e.getFile() + ": permission denied");
    } catch (IOException e) {
      return fail(e.toString());
    }
  }

  final boolean isPipe() {
    return file.toString().equals("-");
  }

  final Site site() throws BackupException {
    return new Site(home, System.getenv("TOCSIN_DB_URL"), System.err::println);
  }

  /** Tells whether this is root, in another user's installation. Root then touches FILE alone. */
  final boolean mustDelegate() throws IOException {
    Path state = home.resolve("var");
    return Files.exists(state)
        && !Files.getAttribute(state, "unix:uid").equals(0)
        && "root".equals(System.getProperty("user.name"));
  }

  /** Returns a command with a pipe for its file, which bin/tocsin runs as the server's user. */
  final ProcessBuilder delegate(List<String> words) {
    List<String> line = new ArrayList<>(words);
    line.add(0, home.resolve("bin/tocsin").toString());
    line.add("-");
    return new ProcessBuilder(line).inheritIO();
  }

  private static int fail(String reason) {
    System.err.println("tocsin: " + reason);
    return 1;
  }
}
