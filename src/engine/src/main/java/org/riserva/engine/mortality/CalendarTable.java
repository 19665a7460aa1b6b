package org.riserva.engine.mortality;

import java.util.List;

/**
 * A table with a column of rates for each of consecutive calendar years, used for either sex. A
 * life born in year c has at age x the rate of year c + x, or that of the nearest year in the
 * table.
 */
public final class CalendarTable implements MortalityTable {
  private final String name;
  private final int firstYear;
  private final List<AgeRates> years;
  private final int firstAge;
  private final int lastAge;

  /** Covers the ages that every year has. */
  public CalendarTable(String name, int firstYear, List<AgeRates> years) {
    this.name = name;
    this.firstYear = firstYear;
    this.years = List.copyOf(years);
    this.firstAge = years.stream().mapToInt(AgeRates::firstAge).max().orElseThrow();
    this.lastAge = years.stream().mapToInt(AgeRates::lastAge).min().orElseThrow();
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
    return firstAge;
  }

  @Override
  public int lastAge(Life life) {
    return lastAge;
  }

  @Override
  public double deathRate(Life life, int policyYear) {
    int age = life.ageIn(policyYear);
    int column = Math.max(0, Math.min(years.size() - 1, life.birthYear() + age - firstYear));
    return years.get(column).at(age);
  }
}
