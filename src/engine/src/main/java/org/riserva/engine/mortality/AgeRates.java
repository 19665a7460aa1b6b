package org.riserva.engine.mortality;

import java.util.Arrays;

/** Death rates q(x) for consecutive ages. The last age has q = 1. */
public final class AgeRates {
  private final int firstAge;
  private final double[] rates;

  private AgeRates(int firstAge, double[] rates) {
    if (rates.length == 0 || !Arrays.stream(rates).allMatch(q -> q >= 0 && q <= 1)) {
      throw new IllegalArgumentException("a table needs death rates between 0 and 1");
    }
    this.firstAge = firstAge;
    this.rates = rates;
    rates[rates.length - 1] = 1;
  }

  public static AgeRates ofDeathRates(int firstAge, double... qx) {
    return new AgeRates(firstAge, qx.clone());
  }

  /** Takes q(x) = 1 − l(x+1) / l(x), through the last age that has survivors. */
  public static AgeRates ofSurvivors(int firstAge, double... lx) {
    int ages = lx.length;
    while (ages > 0 && lx[ages - 1] == 0) {
      ages--;
    }
    double[] qx = new double[ages];
    for (int i = 0; i + 1 < ages; i++) {
      qx[i] = 1 - lx[i + 1] / lx[i];
    }
    return new AgeRates(firstAge, qx);
  }

  public int firstAge() {
    return firstAge;
  }

  public int lastAge() {
    return firstAge + rates.length - 1;
  }

  public double at(int age) {
    return rates[age - firstAge];
  }
}
