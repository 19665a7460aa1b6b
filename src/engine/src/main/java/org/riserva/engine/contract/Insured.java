package org.riserva.engine.contract;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.mortality.Life;
import org.riserva.engine.mortality.MortalityTable;
import org.riserva.engine.mortality.Sex;

/**
 * One life of a policy, as the mortality tables see it.
 *
 * @param life for a mix of both sexes, the male one
 * @param female the other life of such a mix; otherwise absent
 * @param maleShare the weight of the male rates in a mix
 * @param extraMortality the share by which its rates exceed the table's
 */
public record Insured(Life life, @Nullable Life female, double maleShare, double extraMortality) {

  static Insured of(
      @Nullable Sex sex, LocalDate birth, LocalDate issue, Tariff tariff, double extraMortality) {
    int age = tariff.terms().ageBasis().age(birth, issue);
    if (sex != null) {
      return new Insured(new Life(sex, birth.getYear(), age), null, 1, extraMortality);
    }
    return new Insured(
        new Life(Sex.MALE, birth.getYear(), age),
        new Life(Sex.FEMALE, birth.getYear(), age),
        requireNonNull(tariff.assumptions().maleShare(), "a unisex policy needs a mix"),
        extraMortality);
  }

  public int entryAge() {
    return life.entryAge();
  }

  int firstAge(MortalityTable table) {
    return Math.max(table.firstAge(life), female == null ? 0 : table.firstAge(female));
  }

  /** The policy year in which it dies for certain, whatever scale or stress applies. */
  public int lastYear(MortalityTable table) {
    int lastAge = Math.max(table.lastAge(life), female == null ? 0 : table.lastAge(female));
    return lastAge - life.entryAge() + 1;
  }

  /** The rate of a policy year before the {@link #lastYear}. Extra mortality may take it over 1. */
  public double tableRate(MortalityTable table, int policyYear) {
    double rate =
        female == null
            ? table.deathRate(life, policyYear)
            : maleShare * rate(table, life, policyYear)
                + (1 - maleShare) * rate(table, female, policyYear);
    return (1 + extraMortality) * rate;
  }

  /** The probability of dying in any policy year, on a table times a scale. */
  public double deathRate(MortalityTable table, double scale, int policyYear) {
    return policyYear >= lastYear(table) ? 1 : Math.min(1, scale * tableRate(table, policyYear));
  }

  private static double rate(MortalityTable table, Life life, int policyYear) {
    return life.ageIn(policyYear) >= table.lastAge(life) ? 1 : table.deathRate(life, policyYear);
  }
}
