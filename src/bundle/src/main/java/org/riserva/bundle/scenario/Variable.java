package org.riserva.bundle.scenario;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.riserva.bundle.problem.Names;

/**
 * One thing that scenarios give, as a table names it.
 *
 * @param term in years; 0 unless it is a bond's price or rate
 */
record Variable(Kind kind, double term) {
  private static final Pattern BOND =
      Pattern.compile("(?i)(zero|spot)[ _]?(\\d{1,3}(?:[.,]\\d{1,9})?)");
  private static final double LONGEST = 200;

  /** Of two that say the same, the earlier is preferred. */
  enum Kind {
    DEFLATOR,
    CASH,
    EQUITY,
    PROPERTY,
    CONSUMER_PRICES,
    ZERO,
    SPOT;

    boolean hasTerm() {
      return this == ZERO || this == SPOT;
    }

    String code() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** The variable of a name such as equity or zero_10, if it is one. */
  static Optional<Variable> named(String name) {
    Matcher bond = BOND.matcher(name);
    if (bond.matches()) {
      double term = Double.parseDouble(bond.group(2).replace(',', '.'));
      return kind(bond.group(1))
          .filter(kind -> term > 0 && term <= LONGEST)
          .map(kind -> new Variable(kind, term));
    }
    return kind(name).filter(kind -> !kind.hasTerm()).map(kind -> new Variable(kind, 0));
  }

  static Optional<Kind> kind(String name) {
    String key = Names.key(name);
    return Arrays.stream(Kind.values())
        .filter(kind -> Names.key(kind.code()).equals(key))
        .findAny();
  }

  /**
   * The variable that says the same as the engine has it: a deflator for cash, a price for a rate.
   */
  Variable plain() {
    return switch (kind) {
      case CASH -> new Variable(Kind.DEFLATOR, 0);
      case SPOT -> new Variable(Kind.ZERO, term);
      default -> this;
    };
  }

  @Override
  public String toString() {
    return kind.hasTerm()
        ? kind.code() + "_" + BigDecimal.valueOf(term).stripTrailingZeros().toPlainString()
        : kind.code();
  }
}
