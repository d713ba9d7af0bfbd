package org.tocsin.core.correlation;

import java.time.Duration;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tocsin.core.text.Names;

/** A correlation rule: blocks that each hold while enough items in the window pass their test. */
public final class Rule {
  private final List<Block> blocks;

  private Rule(List<Block> blocks) {
    this.blocks = blocks;
  }

  /** Reads a rule, or throws {@link RuleException}. */
  public static Rule parse(String text) {
    return new Rule(RuleParser.parse(text));
  }

  /** Returns the kinds of item that it is about. */
  public Set<Item.Kind> kinds() {
    return blocks.stream()
        .flatMap(block -> block.filter().kinds().stream())
        .collect(Collectors.toSet());
  }

  /**
   * Returns the numbers of the blocks whose test an item passes, or null if there are none.
   *
   * @throws Regex.RunawayException if a pattern was cut off
   */
  public @Nullable BitSet blocksPassed(Item item) {
    BitSet passed = null;
    for (int number = 0; number < blocks.size(); number++) {
      if (blocks.get(number).filter().accepts(item)) {
        passed = passed == null ? new BitSet() : passed;
        passed.set(number);
      }
    }
    return passed;
  }

  /** Tells whether it holds when nothing at all has happened. */
  public boolean holdsInSilence() {
    return new Tally(this, Duration.ZERO).holds(0);
  }

  List<Block> blocks() {
    return blocks;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Rule && toString().equals(other.toString());
  }

  @Override
  public int hashCode() {
    return toString().hashCode();
  }

  @Override
  public String toString() {
    return blocks.get(0)
        + blocks.stream()
            .skip(1)
            .map(block -> " " + Names.of(block.joint()) + " " + block)
            .collect(Collectors.joining());
  }

  /**
   * One block.
   *
   * @param joint how it combines with all the blocks before it
   */
  record Block(Connective joint, boolean negated, Filter filter, int count) {
    @Override
    public String toString() {
      return (negated ? "not " : "") + filter.spelling() + (count == 1 ? "" : " count " + count);
    }
  }
}
