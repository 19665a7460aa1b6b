package org.riserva.engine.payment;

import java.util.Arrays;

/** A value by {@link Leg}, which is added to. */
public final class Legs {
  private final double[] values = new double[Leg.ALL.size()];

  public void add(Leg leg, double value) {
    values[leg.index()] += value;
  }

  public void clear() {
    Arrays.fill(values, 0);
  }

  public double of(Leg leg) {
    return values[leg.index()];
  }

  /** The death, surrender and survival legs together. */
  public double benefits() {
    return of(Leg.DEATH) + of(Leg.SURRENDER) + of(Leg.SURVIVAL);
  }

  /** The reserve: benefits and expenses less premiums. */
  public double value() {
    return benefits() - of(Leg.PREMIUM) + of(Leg.EXPENSE);
  }
}
