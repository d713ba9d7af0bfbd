package org.tocsin.campaign;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/** What can go wrong. Each fault strikes, fails unless it sees its effect, and is then lifted. */
enum Fault {
  KILL(ProcessFaults::kill),
  KILL_DURING_START(ProcessFaults::killDuringStart),
  FREEZE(ProcessFaults::freeze),
  FULL_DISK(StoreFaults::fillDisk),
  POSTGRESQL_RESTART(StoreFaults::restartPostgres),
  POSTGRESQL_CRASH(StoreFaults::crashPostgres),
  BUNDLE_SWAP(DeploymentFaults::swapBundle),
  HALF_COPIED_JAR(DeploymentFaults::copyHalfAJar),
  RELOAD(DeploymentFaults::reload),
  BROKEN_RELOAD(DeploymentFaults::reloadBroken),
  HANGING_RECEIVER(ReceiverFaults::hang),
  FLAPPING_RECEIVER(ReceiverFaults::flap),
  CLOCK_FORWARD(ClockFaults::stepForward),
  CLOCK_BACK(ClockFaults::stepBack);

  private interface Procedure {
    void run(Site site, RandomGenerator random) throws Exception;
  }

  private final Procedure procedure;

  Fault(Procedure procedure) {
    this.procedure = procedure;
  }

  /** Returns a store's faults in shuffled rounds, so that each comes up equally often. */
  static List<Fault> plan(Store store, int count, long seed) {
    Random random = new Random(seed);
    List<Fault> round = new ArrayList<>(on(store));
    List<Fault> plan = new ArrayList<>();
    while (plan.size() < count) {
      Collections.shuffle(round, random);
      plan.addAll(round);
    }
    return List.copyOf(plan.subList(0, count));
  }

  static List<Fault> on(Store store) {
    return Stream.of(values())
        .filter(fault -> store == Store.POSTGRESQL || !fault.needsPostgres())
        .toList();
  }

  private boolean needsPostgres() {
    return this == POSTGRESQL_RESTART || this == POSTGRESQL_CRASH;
  }

  void strike(Site site, RandomGenerator random) throws Exception {
    procedure.run(site, random);
  }
}
