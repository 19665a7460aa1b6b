package org.riserva.engine.simulation;

import java.util.List;
import java.util.Locale;

/**
 * What a set of scenarios gives. Its series are numbered from 0: the deflator, then the indices,
 * then the bonds.
 *
 * @param step the months from one date to the next, which divide a year. The first date is today
 * @param months to the last date
 * @param terms of the zero-coupon bonds, in years, rising
 */
public record ScenarioLayout(
    int scenarios, int step, int months, List<Index> indices, List<Double> terms) {

  /** The number of the deflator's series. */
  public static final int DEFLATOR = 0;

  /** An index that scenarios may give. Those of equity and property are of total returns. */
  public enum Index {
    EQUITY,
    PROPERTY,
    CONSUMER_PRICES;

    /** Its name in a table. */
    public String code() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public ScenarioLayout {
    indices = List.copyOf(indices);
    terms = List.copyOf(terms);
    if (scenarios < 1 || step < 1 || 12 % step != 0 || months % step != 0 || terms.isEmpty()) {
      throw new IllegalArgumentException("scenarios need equal steps and a bond");
    }
  }

  /** The whole years that the scenarios cover. */
  public int years() {
    return months / 12;
  }

  /** How many dates there are, today's included. */
  public int dates() {
    return months / step + 1;
  }

  /** How many series there are. */
  public int width() {
    return bond(terms.size());
  }

  public boolean has(Index index) {
    return indices.contains(index);
  }

  /** The number of an index's series. */
  public int series(Index index) {
    if (!has(index)) {
      throw new IllegalArgumentException("the scenarios give no " + index.code());
    }
    return 1 + indices.indexOf(index);
  }

  /** The number of a bond's series, by its place among the terms. */
  public int bond(int term) {
    return 1 + indices.size() + term;
  }
}
