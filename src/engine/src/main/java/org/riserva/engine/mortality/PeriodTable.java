package org.riserva.engine.mortality;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/** A table whose rates depend on sex and age alone. It may cover one sex only. */
public record PeriodTable(String name, @Nullable AgeRates male, @Nullable AgeRates female)
    implements MortalityTable {

  @Override
  public boolean covers(Sex sex) {
    return (sex == Sex.MALE ? male : female) != null;
  }

  @Override
  public int firstAge(Life life) {
    return rates(life.sex()).firstAge();
  }

  @Override
  public int lastAge(Life life) {
    return rates(life.sex()).lastAge();
  }

  @Override
  public double deathRate(Life life, int policyYear) {
    return rates(life.sex()).at(life.ageIn(policyYear));
  }

  public AgeRates rates(Sex sex) {
    return requireNonNull(sex == Sex.MALE ? male : female, "the table lacks this sex");
  }
}
