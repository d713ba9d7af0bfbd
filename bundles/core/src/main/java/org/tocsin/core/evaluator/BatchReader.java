package org.tocsin.core.evaluator;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.LongSupplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tocsin.api.Value;
import org.tocsin.api.intake.Receipt;
import org.tocsin.api.intake.Sample;
import org.tocsin.core.definition.Conversion;
import org.tocsin.core.definition.ModuleType;
import org.tocsin.core.definition.Status;
import org.tocsin.core.state.Entry;
import org.tocsin.core.state.Reading;
import org.tocsin.core.text.Names;
import org.tocsin.core.text.Numbers;

/**
 * Takes in one batch: finds each sample's module, and turns the sample into that module's value.
 */
final class BatchReader {
  static final int MAX_TEXT_LENGTH = 65_536;

  /** How far a sender's clock may run ahead before its timestamps are no longer believed. */
  static final long MAX_CLOCK_LEAD = Duration.ofMinutes(1).toMillis();

  private static final Pattern NOT_FINITE = Pattern.compile("(?i)[-+]?(nan|inf|infinity)");

  private final Inventory inventory;
  private final Gates gates;
  private final StatusKeeper statuses;
  private final Equations equations;
  private final Ledger ledger;
  private final long now;

  private final List<Receipt.Rejection> rejections = new ArrayList<>();
  private final Set<LiveModule> keepAlives = new LinkedHashSet<>();
  private int late;

  BatchReader(
      Inventory inventory,
      Gates gates,
      StatusKeeper statuses,
      Equations equations,
      Ledger ledger,
      long now) {
    this.inventory = inventory;
    this.gates = gates;
    this.statuses = statuses;
    this.equations = equations;
    this.ledger = ledger;
    this.now = now;
  }

  /**
   * Reads a batch.
   *
   * @param stated the raw statuses that the sender states, by index
   * @param runs is called whenever the timestamp changes, and gives a number above any before
   */
  Receipt read(List<Sample> samples, Map<Integer, Status> stated, LongSupplier runs) {
    BatchOrder order = new BatchOrder(samples, now);
    @Nullable LiveModule[] known = lookUp(samples);
    long instant = Reading.NEVER;
    long run = 0;
    for (int index : order.indexes()) {
      if (order.time(index) != instant) {
        instant = order.time(index);
        run = runs.getAsLong();
      }
      String fault =
          read(
              samples.get(index),
              known[index],
              instant,
              order.isRepeat(index) ? -1 : run,
              stated.isEmpty() ? null : stated.get(index));
      if (fault != null) {
        rejections.add(new Receipt.Rejection(index, fault));
      }
    }
    keepAlives.forEach(module -> statuses.recordOwn(module, 1));
    rejections.sort(Comparator.comparingInt(Receipt.Rejection::index));
    return new Receipt(samples.size() - rejections.size(), late, rejections);
  }

  /** Senders keep to an order, so it first tries the module that came next the last time. */
  private @Nullable LiveModule[] lookUp(List<Sample> samples) {
    @Nullable LiveModule[] modules = new LiveModule[samples.size()];
    LiveModule previous = null;
    for (int index = 0; index < modules.length; index++) {
      Sample sample = samples.get(index);
      LiveModule module = previous == null ? null : previous.follower;
      if (module == null || !module.takes(sample)) {
        module = inventory.module(sample.agent(), sample.module());
        if (previous != null) {
          previous.follower = module;
        }
      }
      modules[index] = module;
      previous = module;
    }
    return modules;
  }

  /**
   * Returns why the sample is rejected, or null.
   *
   * @param known its module, if that existed before the batch
   * @param run what the samples that share this timestamp in this batch have in common
   */
  private @Nullable String read(
      Sample sample, @Nullable LiveModule known, long time, long run, @Nullable Status stated) {
    LiveModule module = known != null ? known : inventory.module(sample.agent(), sample.module());
    String fault = valueFault(sample.value());
    if (fault == null && (module == null || module.isService())) {
      fault = creationFault(sample);
    }
    if (fault != null) {
      return fault;
    }
    if (module == null) {
      ModuleType type =
          Numbers.parse(sample.value()).isPresent() ? ModuleType.NUMBER : ModuleType.TEXT;
      module = inventory.discover(sample.agent(), sample.module(), type);
      equations.moduleDiscovered(module);
    }
    if (!module.agent.keepAlives.isEmpty()) {
      keepAlives.addAll(module.agent.keepAlives);
    }
    Hold disabled = gates.disabling(module);
    if (disabled != null) {
      statuses.discarded(module);
      return "discarded, because " + disabled.reason();
    }
    boolean believed = time <= now + MAX_CLOCK_LEAD;
    Timing timing =
        new Timing(believed ? time : now, believed, believed && sample.time() != null, run, stated);
    return convert(module, sample.value(), timing);
  }

  private @Nullable String convert(LiveModule module, Value sent, Timing timing) {
    ModuleType type = module.definition.type();
    if (type == ModuleType.KEEP_ALIVE) {
      return null;
    }
    if (type == ModuleType.TEXT) {
      store(module, sent instanceof Value.Text ? sent : Value.of(sent.asText()), timing);
      return null;
    }
    OptionalDouble number = Numbers.parse(sent);
    if (number.isEmpty()) {
      return Names.quote(sent.asText())
          + " is not a number, and the module's type is "
          + Names.of(type);
    }
    return type.isCounter()
        ? count(module, number.getAsDouble(), timing)
        : scale(module, number.getAsDouble(), timing);
  }

  private @Nullable String count(LiveModule module, double number, Timing timing) {
    Entry base = module.reading.base();
    boolean isRate = module.definition.type() == ModuleType.RATE;
    if (base != null && (timing.dated() || isRate) && isBehind(timing.time(), base.time())) {
      late++;
      return null;
    }
    ledger.journal(module, Entry.Kind.BASE, timing.time(), Value.of(number));
    if (base == null || timing.time() < base.time() - MAX_CLOCK_LEAD) {
      return null;
    }
    BigDecimal increase =
        BigDecimal.valueOf(number).subtract(BigDecimal.valueOf(Numbers.leading(base.value())));
    if (increase.signum() < 0) {
      statuses.excuse(module);
      return null;
    }
    double seconds = (timing.time() - base.time()) / 1000.0;
    return scale(
        module, isRate ? increase.doubleValue() / seconds : increase.doubleValue(), timing);
  }

  private @Nullable String scale(LiveModule module, double number, Timing timing) {
    Conversion conversion = module.definition.conversion();
    double scaled = number * conversion.multiplier();
    if (!Double.isFinite(scaled)) {
      return "the computed value is too large";
    }
    double value =
        conversion.type().isCounter() || conversion.multiplier() != 1
            ? Numbers.tidy(scaled)
            : number;
    if (value < conversion.min() || value > conversion.max()) {
      return Numbers.format(value) + " is outside the module's valid range";
    }
    store(module, Value.of(value), timing);
    return null;
  }

  private void store(LiveModule module, Value value, Timing timing) {
    if (timing.dated()
        && module.run != timing.run()
        && isBehind(timing.time(), module.reading.newest())) {
      late++;
      ledger.journal(module, Entry.Kind.LATE, timing.time(), value);
      return;
    }
    module.run = Math.max(timing.run(), 0);
    statuses.record(
        module,
        timing.believed() ? Entry.Kind.VALUE : Entry.Kind.UNDATED,
        timing.time(),
        value,
        timing.stated());
  }

  /** A mark that lies in the future was set before the clock stepped back, and does not count. */
  private boolean isBehind(long time, long mark) {
    return time <= mark && mark <= now + MAX_CLOCK_LEAD;
  }

  private static @Nullable String valueFault(Value value) {
    if (value instanceof Value.Numeric numeric) {
      return Double.isFinite(numeric.number()) ? null : "the value is not a finite number";
    }
    if (value.asText().isEmpty()) {
      return "the value is empty";
    }
    return value.asText().length() > MAX_TEXT_LENGTH
        ? "the value is longer than " + MAX_TEXT_LENGTH + " characters"
        : null;
  }

  private @Nullable String creationFault(Sample sample) {
    int limit = inventory.definitions().settings().maxModules();
    if (Inventory.isReserved(sample.agent())) {
      return "the agent name " + sample.agent() + " is reserved";
    }
    if (inventory.refuses(sample.agent(), sample.module())) {
      return "the agent is in a mode that takes no new modules";
    }
    if (inventory.moduleCount() >= limit) {
      return "there are already " + limit + " modules, which is max_modules";
    }
    // Left to create a text module, one stray NaN would turn a numeric series into text for good.
    if (sample.value() instanceof Value.Text words
        && NOT_FINITE.matcher(words.text().strip()).matches()) {
      return "the value is not a finite number";
    }
    return Names.fault(sample.agent(), Names.MAX_LENGTH)
        .map(fault -> "the agent's name " + fault)
        .or(
            () ->
                Names.fault(sample.module(), Names.MAX_MODULE_LENGTH)
                    .map(fault -> "the module's name " + fault))
        .orElse(null);
  }

  /**
   * When a sample counts as taken, and what its sender says of it.
   *
   * @param believed false if its timestamp was too far ahead, and was replaced
   * @param dated whether the time is the sender's, so that a repeat can be recognised
   */
  private record Timing(
      long time, boolean believed, boolean dated, long run, @Nullable Status stated) {}
}
