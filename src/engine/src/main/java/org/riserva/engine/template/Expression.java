package org.riserva.engine.template;

import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * Evaluates one side of a cross-check: cells and numbers joined by {@code + - *}, with brackets,
 * {@code min} and {@code max}. A grammar this small does not earn the engine a dependency.
 */
final class Expression {
  private final List<String> tokens;
  private final ToDoubleFunction<String> cells;
  private int next;

  private Expression(String text, ToDoubleFunction<String> cells) {
    this.tokens = List.of(text.replaceAll("[(),]", " $0 ").strip().split(" +", -1));
    this.cells = cells;
  }

  static double value(String text, ToDoubleFunction<String> cells) {
    Expression expression = new Expression(text, cells);
    double value = expression.sum();
    if (expression.next < expression.tokens.size()) {
      throw new IllegalArgumentException("Cannot read " + text);
    }
    return value;
  }

  private double sum() {
    double value = product();
    while (true) {
      if (take("+")) {
        value += product();
      } else if (take("-")) {
        value -= product();
      } else {
        return value;
      }
    }
  }

  private double product() {
    double value = term();
    while (take("*")) {
      value *= term();
    }
    return value;
  }

  private double term() {
    boolean least = take("min");
    if (!least && !take("max") && !tokens.get(next).equals("(")) {
      String token = tokens.get(next++);
      return Character.isDigit(token.charAt(0))
          ? Double.parseDouble(token)
          : cells.applyAsDouble(token);
    }
    take("(");
    double value = sum();
    while (take(",")) {
      value = least ? Math.min(value, sum()) : Math.max(value, sum());
    }
    take(")");
    return value;
  }

  private boolean take(String token) {
    boolean found = next < tokens.size() && tokens.get(next).equals(token);
    next += found ? 1 : 0;
    return found;
  }
}
