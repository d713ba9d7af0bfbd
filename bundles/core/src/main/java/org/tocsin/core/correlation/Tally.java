package org.tocsin.core.correlation;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.StringJoiner;
import org.tocsin.core.text.Durations;

/**
 * A rule's window for one group. Each block keeps only the arrival times of as many items as it
 * needs, so memory does not grow with the traffic. Times are epoch milliseconds.
 */
public final class Tally {
  private final Rule rule;
  private final long window;
  private final List<Deque<Long>> arrivals;

  public Tally(Rule rule, Duration window) {
    this.rule = rule;
    this.window = window.toMillis();
    arrivals = rule.blocks().stream().<Deque<Long>>map(block -> new ArrayDeque<>(2)).toList();
  }

  /** Counts an item for the blocks that {@link Rule#blocksPassed} gave. */
  public void add(BitSet blocks, long now) {
    for (int block = blocks.nextSetBit(0); block >= 0; block = blocks.nextSetBit(block + 1)) {
      add(block, now);
    }
  }

  /** Drops what has left the window, and tells whether the rule holds. */
  public boolean holds(long now) {
    boolean result = true;
    for (int number = 0; number < arrivals.size(); number++) {
      Deque<Long> times = arrivals.get(number);
      while (!times.isEmpty() && times.getFirst() + window <= now) {
        times.removeFirst();
      }
      Rule.Block block = rule.blocks().get(number);
      result = block.joint().apply(result, (times.size() >= block.count()) != block.negated());
    }
    return result;
  }

  /** Returns when the next item leaves the window, or {@link Long#MAX_VALUE} if it is empty. */
  public long nextExpiry() {
    long first = Long.MAX_VALUE;
    for (Deque<Long> times : arrivals) {
      first = times.isEmpty() ? first : Math.min(first, times.getFirst() + window);
    }
    return first;
  }

  /** Returns how many items it is counting. */
  public int size() {
    return arrivals.stream().mapToInt(Deque::size).sum();
  }

  /** Says, block by block, what is in the window. */
  public String explain() {
    StringJoiner text =
        new StringJoiner("; ", "within " + Durations.format(Duration.ofMillis(window)) + ", ", "");
    for (int number = 0; number < arrivals.size(); number++) {
      Rule.Block block = rule.blocks().get(number);
      int seen = arrivals.get(number).size();
      String amount =
          block.count() > 1
              ? seen + " of " + block.count() + " times"
              : seen > 0 ? "seen" : "not seen";
      text.add(block.filter().spelling() + ": " + amount);
    }
    return text.toString();
  }

  /** Returns each block's arrival times, to be stored. */
  public List<List<Long>> save() {
    return arrivals.stream().map(List::copyOf).toList();
  }

  /** Takes back what {@link #save} gave for the same rule. */
  public void restore(List<List<Long>> saved) {
    for (int block = 0; block < Math.min(saved.size(), arrivals.size()); block++) {
      for (long time : saved.get(block)) {
        add(block, time);
      }
    }
  }

  private void add(int block, long time) {
    Deque<Long> times = arrivals.get(block);
    times.addLast(time);
    if (times.size() > rule.blocks().get(block).count()) {
      times.removeFirst();
    }
  }
}
