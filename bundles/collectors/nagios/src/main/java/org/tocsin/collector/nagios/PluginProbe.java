package org.tocsin.collector.nagios;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.tocsin.api.collector.Description;
import org.tocsin.api.collector.Probe;
import org.tocsin.api.collector.Readings;

/** Runs an agent's checks side by side, so that a slow one does not hold up the others. */
record PluginProbe(List<Check> checks) implements Probe {
  private static final int MAX_AT_ONCE = 16;

  @Override
  public void describe(Description description) {
    checks.forEach(check -> check.describe(description));
  }

  @Override
  public void collect(Readings readings) throws IOException, InterruptedException {
    List<Callable<State>> runs =
        checks.stream().<Callable<State>>map(check -> () -> check.run(readings)).toList();
    ExecutorService threads =
        Executors.newFixedThreadPool(MAX_AT_ONCE, task -> new Thread(task, "tocsin-plugin"));
    try {
      for (Future<State> run : threads.invokeAll(runs)) {
        run.get();
      }
    } catch (ExecutionException e) {
      throw new IOException(e.getCause());
    } finally {
      threads.shutdownNow();
    }
  }
}
