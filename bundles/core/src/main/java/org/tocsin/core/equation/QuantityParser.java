package org.tocsin.core.equation;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tocsin.api.Value;
import org.tocsin.core.text.Durations;
import org.tocsin.core.text.Names;
import org.tocsin.core.text.Numbers;

/** Reads the arguments of functions, and numbers the variables and windows that it meets. */
final class QuantityParser {
  private static final Duration MAX_DURATION = Duration.ofDays(366);
  private static final List<String> FUNCTIONS = List.of("rate", "time_until");

  private final Tokens tokens;
  private final List<Variable> variables = new ArrayList<>();
  private int windows;

  QuantityParser(Tokens tokens) {
    this.tokens = tokens;
  }

  List<Variable> variables() {
    return variables;
  }

  int windows() {
    return windows;
  }

  Quantity quantity() {
    Quantity sum = product();
    while (tokens.peek().is("+") || tokens.peek().is("-")) {
      sum = combine(sum, tokens.next(), product());
    }
    return sum;
  }

  Duration duration() {
    Token start = tokens.peek();
    if (!(quantity() instanceof Quantity.Constant seconds)) {
      throw start.error("a duration cannot depend on a variable; write seconds, or 5m, 2h or 1d");
    }
    if (seconds.number() < 0 || seconds.number() > MAX_DURATION.toSeconds()) {
      throw start.error("this duration is out of range; write one from 0 to 366d");
    }
    return Duration.ofMillis(Math.round(seconds.number() * 1000));
  }

  /** Reads the first argument of a trend. */
  Quantity varying() {
    Token start = tokens.peek();
    Quantity subject = quantity();
    if (subject instanceof Quantity.Constant) {
      throw start.error("a number has no trend; put the variable first");
    }
    return subject;
  }

  /** Reads a comma and the length of a trend's window. */
  Quantity.Span span(Quantity subject, String form) {
    tokens.expect(",", form);
    Token start = tokens.peek();
    Duration length = duration();
    if (length.isZero()) {
      throw start.error("a window of no length holds no sample; write a duration such as 1h");
    }
    return new Quantity.Span(subject, length, windows++);
  }

  private Quantity product() {
    Quantity product = factor();
    while (tokens.peek().is("*") || tokens.peek().is("/")) {
      product = combine(product, tokens.next(), factor());
    }
    return product;
  }

  private static Quantity combine(Quantity left, Token sign, Quantity right) {
    char operator = sign.text().charAt(0);
    if (left instanceof Quantity.Constant a && right instanceof Quantity.Constant b) {
      double result = Quantity.Arithmetic.apply(a.number(), operator, b.number());
      if (Double.isInfinite(result)) {
        throw sign.error("the result is too large; keep it under 1e308");
      }
      if (!Double.isNaN(result)) {
        return new Quantity.Constant(result);
      }
      throw sign.error("this always divides by zero; change the divisor");
    }
    return new Quantity.Arithmetic(left, operator, right);
  }

  private Quantity factor() {
    Token token = tokens.next();
    if (token.is("-")) {
      Quantity operand = tokens.nested(this::factor);
      return operand instanceof Quantity.Constant constant
          ? new Quantity.Constant(-constant.number())
          : new Quantity.Negation(operand);
    }
    if (token.is("(")) {
      Quantity inner = tokens.nested(this::quantity);
      tokens.expect(")", "(a + b)");
      return inner;
    }
    return switch (token.kind()) {
      case NUMBER -> new Quantity.Constant(number(token));
      case EXACT_NAME -> variable(token);
      case WORD -> tokens.accept("(") ? tokens.nested(() -> trend(token)) : variable(token);
      case TEXT ->
          throw token.error(
              "a quoted text fits only in equal(variable, \"text\") and different; write a number"
                  + " without quotes, and a module's exact name in backticks");
      case SYMBOL, END -> throw token.insteadOf("a variable or a number");
    };
  }

  private static double number(Token token) {
    Optional<Duration> duration = Durations.parse(token.lowerCase());
    if (duration.isPresent()) {
      return (double) duration.get().toSeconds();
    }
    return Numbers.parse(Value.of(token.text()))
        .orElseThrow(
            () ->
                token.error(
                    Names.quote(token.text())
                        + " is not a number; write 1.5, a duration such as 90s, 5m, 1h30m or 1d,"
                        + " or a module's exact name in backticks"));
  }

  private Quantity trend(Token name) {
    if (name.is("rate")) {
      String form = "rate(x, duration)";
      Quantity rate = new Quantity.Rate(span(varying(), form));
      tokens.expect(")", form);
      return rate;
    }
    if (name.is("time_until")) {
      String form = "time_until(x, limit, duration)";
      Quantity subject = varying();
      tokens.expect(",", form);
      Quantity limit = quantity();
      Quantity forecast = new Quantity.Forecast(span(subject, form), limit);
      tokens.expect(")", form);
      return forecast;
    }
    String fix =
        name.is("average") || name.is("avg")
            ? "; write average(x, duration, superior, limit)"
            : Names.suggestion(name.text(), FUNCTIONS);
    throw name.error(Names.quote(name.text()) + " is not a function that gives a number" + fix);
  }

  private Quantity variable(Token name) {
    boolean exact = name.kind() == Token.Kind.EXACT_NAME;
    Variable variable =
        new Variable(
            owner(), exact ? checked(name, Names.MAX_MODULE_LENGTH) : name.lowerCase(), exact);
    if (!variables.contains(variable)) {
      variables.add(variable);
    }
    return new Quantity.Reading(variable, variables.indexOf(variable));
  }

  private Variable.Owner owner() {
    if (!tokens.accept("[")) {
      return new Variable.Owner.Own();
    }
    String form = "cpu[5, 7] or cpu[\"web-1\"]";
    Variable.Owner owner;
    if (tokens.peek().kind() == Token.Kind.TEXT) {
      owner = new Variable.Owner.Named(checked(tokens.next(), Names.MAX_LENGTH));
    } else {
      int source = ownerNumber(form);
      tokens.expect(",", form);
      owner = new Variable.Owner.Numbered(source, ownerNumber(form));
    }
    tokens.expect("]", form);
    return owner;
  }

  private int ownerNumber(String form) {
    Token token = tokens.next();
    if (token.kind() != Token.Kind.NUMBER || !token.text().matches("\\d{1,9}")) {
      throw token.insteadOf("an agent's numbers or quoted name, as in " + form + ",");
    }
    return Integer.parseInt(token.text());
  }

  private static String checked(Token name, int maxLength) {
    Optional<String> fault = Names.fault(name.text(), maxLength);
    if (fault.isPresent()) {
      throw name.error("this name " + fault.get() + "; write it as it is listed");
    }
    return name.text();
  }
}
