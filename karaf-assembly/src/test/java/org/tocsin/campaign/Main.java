package org.tocsin.campaign;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/**
 * Runs the stores' campaigns side by side, as the first process of the namespaces that {@code
 * karaf-assembly/campaign} has made. When it ends, the kernel ends all that it has started.
 */
public final class Main {
  private Main() {}

  /** Exits with 0 if the promise held, 1 if it did not, and 2 for a wrong command line. */
  public static void main(String[] args) {
    Path target = Path.of(System.getProperty("tocsin.distribution")).getParent();
    Options options;
    try {
      options = Options.parse(List.of(args), target);
    } catch (IllegalArgumentException wrong) {
      System.err.println("campaign: " + wrong.getMessage() + "\n" + Options.USAGE);
      System.exit(2);
      return;
    }
    try {
      System.exit(run(options) ? 0 : 1);
    } catch (Exception e) {
      e.printStackTrace();
      System.exit(1);
    }
  }

  private static boolean run(Options options) throws Exception {
    Path folder = Files.createTempDirectory(Files.createDirectories(options.folder()), "campaign-");
    System.out.printf("Seed %d. The servers and their logs are in %s%n", options.seed(), folder);
    List<Campaign> campaigns = new ArrayList<>();
    for (Store store : options.stores()) {
      String name = store.name().toLowerCase(Locale.ROOT);
      SmallDisk disk = new SmallDisk(Path.of(System.getProperty("tocsin.disks"), name));
      campaigns.add(
          new Campaign(
              store,
              options.faultsOn(store),
              options.seed(),
              folder.resolve(name),
              disk,
              System.out));
    }
    boolean passed = true;
    for (Future<Report> report : Executors.newCachedThreadPool().invokeAll(campaigns)) {
      report.get().print(System.out);
      passed &= report.get().passed();
    }
    return passed;
  }
}
