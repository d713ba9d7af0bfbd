package org.tocsin.core.correlation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads a rule. At both levels, the connectives apply from left to right.
 *
 * <pre>
 * rule    = block {connective block}
 * block   = ["not"] operand ["count" N]
 * operand = field operator value | "(" ["not"] operand {connective ["not"] operand} ")"
 * </pre>
 */
final class RuleParser {
  private static final int MAX_LENGTH = 10_000;
  private static final int MAX_DEPTH = 16;
  private static final int MAX_TERMS = 200;
  private static final int MAX_COUNT = 10_000;

  private final List<Token> tokens;
  private int next;
  private int terms;

  private RuleParser(String rule) {
    tokens = Token.split(rule);
  }

  static List<Rule.Block> parse(String rule) {
    if (rule.length() > MAX_LENGTH) {
      throw new RuleException(MAX_LENGTH, "a rule has at most " + MAX_LENGTH + " characters");
    }
    RuleParser parser = new RuleParser(rule);
    List<Rule.Block> blocks = new ArrayList<>();
    for (Connective joint = Connective.AND; joint != null; joint = parser.connective()) {
      blocks.add(parser.block(joint));
    }
    if (!parser.peek().is("")) {
      throw parser.peek().error("and, or, xor, nand, nor, nxor or count");
    }
    return blocks;
  }

  private Rule.Block block(Connective joint) {
    boolean negated = skip("not");
    Filter filter = operand(0);
    int count = 1;
    if (skip("count")) {
      Token number = take();
      count = number.text().matches("[0-9]{1,6}") ? Integer.parseInt(number.text()) : 0;
      if (count < 1 || count > MAX_COUNT) {
        throw number.error("a count from 1 to " + MAX_COUNT);
      }
    }
    return new Rule.Block(joint, negated, filter, count);
  }

  private Filter operand(int depth) {
    Token first = peek();
    if (!skip("(")) {
      if (++terms > MAX_TERMS) {
        throw new RuleException(first.offset(), "a rule has at most " + MAX_TERMS + " terms");
      }
      return Terms.of(take(), take(), take());
    }
    if (depth == MAX_DEPTH) {
      throw new RuleException(first.offset(), "parentheses nest at most " + MAX_DEPTH + " deep");
    }
    Filter filter = signedOperand(depth + 1);
    for (Connective joint = connective(); joint != null; joint = connective()) {
      filter = filter.join(joint, signedOperand(depth + 1));
      if (filter.kinds().isEmpty()) {
        throw new RuleException(
            first.offset(),
            "parentheses mean the same item, and none is both an event and a log line; leave them out");
      }
    }
    if (peek().is("count")) {
      throw new RuleException(
          peek().offset(), "parentheses mean the same item, so count goes after them");
    }
    if (!skip(")")) {
      throw peek().error("')' to close the one at column " + (first.offset() + 1));
    }
    return filter.enclosed();
  }

  private Filter signedOperand(int depth) {
    return skip("not") ? operand(depth).negated() : operand(depth);
  }

  private @Nullable Connective connective() {
    return Arrays.stream(Connective.values())
        .filter(connective -> skip(connective.name()))
        .findFirst()
        .orElse(null);
  }

  private boolean skip(String word) {
    boolean found = peek().is(word);
    next += found ? 1 : 0;
    return found;
  }

  private Token take() {
    Token token = peek();
    next = Math.min(next + 1, tokens.size() - 1);
    return token;
  }

  private Token peek() {
    return tokens.get(next);
  }
}
