package org.riserva.engine.valuation;

import org.riserva.engine.contract.DynamicSurrenders;

/**
 * Turns a tariff's surrender rate w into factor × w, but moves it by no less and no more than the
 * given amounts, and to 1 at most. A rate of zero stays zero.
 */
public record SurrenderShock(double factor, double leastChange, double mostChange) {
  public static final SurrenderShock NO_SURRENDERS = times(0);
  public static final SurrenderShock UNCHANGED = times(1);

  public static SurrenderShock times(double factor) {
    return new SurrenderShock(factor, 0, 1);
  }

  /** The same for an extra rate, which passes through zero and so has no least change. */
  public DynamicSurrenders.Shock onDynamic() {
    return new DynamicSurrenders.Shock(factor, mostChange);
  }

  public double apply(double rate) {
    if (rate == 0) {
      return 0;
    }
    double change = Math.min(mostChange, Math.max(leastChange, Math.abs(factor - 1) * rate));
    return Math.max(0, Math.min(1, rate + Math.signum(factor - 1) * change));
  }
}
