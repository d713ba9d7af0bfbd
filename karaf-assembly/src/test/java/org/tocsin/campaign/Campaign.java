package org.tocsin.campaign;

import java.io.PrintStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import org.tocsin.campaign.Report.Strike;

/**
 * Puts one store's servers under load, strikes them with one fault after another, and audits the
 * ledger. The seed settles the samples, the faults and their sizes, but not how threads interleave.
 */
record Campaign(Store store, int faults, long seed, Path folder, SmallDisk disk, PrintStream out)
    implements Callable<Report> {

  @Override
  public Report call() throws Exception {
    SplittableRandom seeds = new SplittableRandom(seed);
    List<Strike> strikes = new ArrayList<>();
    List<Sample> history = new ArrayList<>();
    Optional<Throwable> failure = Optional.empty();
    Site site = new Site(store, folder, disk, seeds.nextLong());
    try (site) {
      site.start(seeds.split());
      for (Fault fault : Fault.plan(store, faults, seeds.nextLong())) {
        strikes.add(strike(site, fault, strikes.size() + 1, seeds.split()));
      }
      site.drain();
      history.addAll(site.history());
    } catch (Exception | AssertionError e) {
      failure = Optional.of(e);
    }
    return new Report(store, strikes, site.ledger.now(), site.ledger.audit(history), failure);
  }

  private Strike strike(Site site, Fault fault, int number, SplittableRandom random)
      throws Exception {
    // So that no cut excuses what the fault before it has done.
    int margin = (int) Cut.MARGIN.toMillis();
    Waits.between(random, margin, margin + 200);
    boolean backlog = random.nextInt(3) == 0;
    if (backlog) {
      ReceiverFaults.buildBacklog(site, random);
    }
    out.printf(
        "%-10s %3d/%d at %6.1f s: %s on %s%s%n",
        store,
        number,
        faults,
        site.ledger.now().toMillis() / 1000.0,
        fault,
        site.load.active().name(),
        backlog ? ", with a backlog" : "");
    site.load.forget();
    Duration start = site.ledger.now();
    fault.strike(site, random);
    site.settle();
    return new Strike(fault, site.load.longestWait(), site.ledger.now().minus(start));
  }
}
