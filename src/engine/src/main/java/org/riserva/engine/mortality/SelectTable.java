package org.riserva.engine.mortality;

import java.util.Arrays;

/**
 * A select and ultimate table, used for either sex. In its first policy years a life has the rates
 * of its age at entry; after them, and where its entry age has no select rate, the ultimate ones.
 */
public final class SelectTable implements MortalityTable {
  private final String name;
  private final int firstEntryAge;
  private final double[][] select;
  private final AgeRates ultimate;

  /**
   * Takes {@code select[i][d]} as the rate in policy year d + 1 of a life that entered at age
   * {@code firstEntryAge + i}, or NaN where none is published.
   */
  public SelectTable(String name, int firstEntryAge, double[][] select, AgeRates ultimate) {
    this.name = name;
    this.firstEntryAge = firstEntryAge;
    this.select = Arrays.stream(select).map(double[]::clone).toArray(double[][]::new);
    this.ultimate = ultimate;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public boolean covers(Sex sex) {
    return true;
  }

  @Override
  public int firstAge(Life life) {
    int age = ultimate.firstAge();
    while (!Double.isNaN(selectRate(life, age - life.entryAge()))) {
      age--;
    }
    return age;
  }

  @Override
  public int lastAge(Life life) {
    return ultimate.lastAge();
  }

  @Override
  public double deathRate(Life life, int policyYear) {
    double rate = selectRate(life, policyYear);
    return Double.isNaN(rate) ? ultimate.at(life.ageIn(policyYear)) : rate;
  }

  private double selectRate(Life life, int policyYear) {
    int row = life.entryAge() - firstEntryAge;
    boolean inside =
        row >= 0 && row < select.length && policyYear >= 1 && policyYear <= select[row].length;
    return inside ? select[row][policyYear - 1] : Double.NaN;
  }
}
