package org.tocsin.core.equation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tocsin.core.text.Names;

/** Reads the logic and the detection functions of one equation, by recursive descent. */
final class Parser {
  private static final List<String> COMPARISONS =
      Arrays.stream(Relation.values()).map(Names::of).toList();
  private static final List<String> FUNCTIONS =
      Stream.concat(COMPARISONS.stream(), Stream.of("average", "duration", "time_interval"))
          .toList();

  private final Tokens tokens;
  private final QuantityParser quantities;

  Parser(String text) {
    tokens = new Tokens(text);
    quantities = new QuantityParser(tokens);
  }

  Equation equation() {
    Token first = tokens.peek();
    Condition condition = union();
    if (tokens.peek().is(")")) {
      throw tokens.peek().error("this ')' closes nothing; remove it");
    }
    if (tokens.peek().kind() != Token.Kind.END) {
      throw tokens.peek().insteadOf("AND or OR");
    }
    if (quantities.variables().isEmpty()) {
      throw first.error(
          "the equation has no variable, so no sample would ever test it; add a term such as"
              + " superior(cpu, 90)");
    }
    return new Equation(condition, quantities.variables(), quantities.windows());
  }

  private Condition union() {
    List<Condition> operands = new ArrayList<>(List.of(intersection()));
    while (tokens.accept("or")) {
      if (tokens.peek().is("duration")) {
        throw tokens.peek().error("OR cancels a duration; write (...) AND duration(d)");
      }
      operands.add(intersection());
    }
    return join(false, operands);
  }

  private Condition intersection() {
    List<Condition> operands = new ArrayList<>(List.of(operand()));
    while (tokens.accept("and")) {
      if (tokens.accept("duration")) {
        String form = "duration(1h)";
        tokens.expect("(", form);
        int last = operands.size() - 1;
        operands.set(last, new Condition.Lasting(operands.get(last), quantities.duration()));
        tokens.expect(")", form);
      } else {
        operands.add(operand());
      }
    }
    return join(true, operands);
  }

  private static Condition join(boolean all, List<Condition> operands) {
    return operands.size() == 1
        ? operands.get(0)
        : new Condition.Junction(all, List.copyOf(operands));
  }

  private Condition operand() {
    Token token = tokens.next();
    if (token.is("not")) {
      if (tokens.peek().is("duration")) {
        throw tokens.peek().error("a duration cannot be negated; write NOT (... AND duration(d))");
      }
      return new Condition.Not(tokens.nested(this::operand));
    }
    if (token.is("(")) {
      Condition inner = tokens.nested(this::union);
      if (!tokens.accept(")")) {
        throw tokens.peek().insteadOf("AND, OR or a ')' for the '(' at column " + token.column());
      }
      return inner;
    }
    if (token.kind() == Token.Kind.WORD
        && !token.is("and")
        && !token.is("or")
        && tokens.accept("(")) {
      return call(token);
    }
    throw notACondition(token);
  }

  private EquationException notACondition(Token token) {
    boolean named = token.kind() == Token.Kind.WORD || token.kind() == Token.Kind.EXACT_NAME;
    if (!named || token.is("and") || token.is("or")) {
      return token.insteadOf("a condition such as superior(cpu, 90)");
    }
    if (FUNCTIONS.contains(token.lowerCase())) {
      return tokens.peek().insteadOf("'(' after " + token.text());
    }
    Relation meant =
        switch (tokens.peek().text()) {
          case "<" -> Relation.INFERIOR;
          case "=" -> Relation.EQUAL;
          case "!" -> Relation.DIFFERENT;
          default -> Relation.SUPERIOR;
        };
    Variable variable =
        new Variable(new Variable.Owner.Own(), token.text(), token.kind() != Token.Kind.WORD);
    String limit = tokens.peek(1).kind() == Token.Kind.NUMBER ? tokens.peek(1).text() : "limit";
    return token.error(
        "a variable is not a condition; write "
            + Names.of(meant)
            + "("
            + variable
            + ", "
            + limit
            + ")");
  }

  private Condition call(Token name) {
    Optional<Relation> relation = Relation.named(name);
    if (relation.isPresent()) {
      String form = name.lowerCase() + "(x, " + relation.get().limits() + "[, duration])";
      return comparison(relation.get(), quantities.quantity(), form);
    }
    return switch (name.lowerCase()) {
      case "average" -> average();
      case "time_interval" -> timeInterval();
      case "duration" ->
          throw name.error("a duration needs a condition on its left; write (...) AND duration(d)");
      case "rate", "time_until" ->
          throw name.error(
              name.lowerCase()
                  + " gives a number; compare it, as in inferior("
                  + name.lowerCase()
                  + "(...), limit)");
      default ->
          throw name.error(
              "there is no function "
                  + Names.quote(name.text())
                  + Names.suggestion(name.text(), FUNCTIONS));
    };
  }

  private Condition average() {
    String form = "average(x, duration, superior, limit)";
    Quantity mean = new Quantity.Average(quantities.span(quantities.varying(), form));
    tokens.expect(",", form);
    Token name = tokens.next();
    Relation relation =
        Relation.named(name)
            .orElseThrow(() -> name.insteadOf("one of " + String.join(", ", COMPARISONS)));
    form = "average(x, duration, " + Names.of(relation) + ", " + relation.limits() + ")";
    return comparison(relation, mean, form);
  }

  /** Reads the rest of a call, from the comma before its limit. */
  private Condition comparison(Relation relation, Quantity subject, String form) {
    tokens.expect(",", form);
    Condition condition;
    if (tokens.peek().kind() == Token.Kind.TEXT
        && (relation == Relation.EQUAL || relation == Relation.DIFFERENT)
        && subject instanceof Quantity.Reading reading) {
      condition = new Condition.TextMatch(relation, reading, tokens.next().text());
    } else if (relation == Relation.BETWEEN) {
      condition = between(subject, form);
    } else {
      condition = new Condition.Comparison(relation, List.of(subject, quantities.quantity()));
    }
    if (tokens.accept(",")) {
      condition = new Condition.Lasting(condition, quantities.duration());
    }
    tokens.expect(")", form);
    return condition;
  }

  private Condition between(Quantity subject, String form) {
    Token start = tokens.peek();
    Quantity low = quantities.quantity();
    tokens.expect(",", form);
    Quantity high = quantities.quantity();
    if (low instanceof Quantity.Constant a
        && high instanceof Quantity.Constant b
        && a.number() > b.number()) {
      throw start.error("no number is between " + low + " and " + high + "; put the lower first");
    }
    return new Condition.Comparison(Relation.BETWEEN, List.of(subject, low, high));
  }

  private Condition timeInterval() {
    String form = "time_interval(\"22 h\", \"6 h\")";
    DateBound start = DateParser.parse(tokens.next());
    tokens.expect(",", form);
    Token second = tokens.next();
    DateBound end = DateParser.parse(second);
    if (start.cycle() != end.cycle()) {
      throw second.error(
          "the start comes "
              + start.cycle().frequency()
              + " but the end comes "
              + end.cycle().frequency()
              + "; give both the same fields");
    }
    if (start.leavesNothingBefore(end)) {
      throw second.error("the end is not after the start; write a later one");
    }
    tokens.expect(")", form);
    return new Condition.During(start, end);
  }
}
