package org.riserva.engine.mortality;

import java.util.List;

/** A table with a column of rates for each of consecutive years of birth, used for either sex. */
public record GenerationTable(String name, int firstYear, List<AgeRates> generations)
    implements MortalityTable {

  /** What a generation without a column has: no age that anyone reaches, so no policy is valued. */
  private static final AgeRates ABSENT = AgeRates.ofDeathRates(200, 1);

  public GenerationTable {
    generations = List.copyOf(generations);
  }

  @Override
  public boolean covers(Sex sex) {
    return true;
  }

  @Override
  public boolean coversGeneration(Life life) {
    return life.birthYear() >= firstYear && life.birthYear() < firstYear + generations.size();
  }

  @Override
  public int firstAge(Life life) {
    return rates(life).firstAge();
  }

  @Override
  public int lastAge(Life life) {
    return rates(life).lastAge();
  }

  @Override
  public double deathRate(Life life, int policyYear) {
    return rates(life).at(life.ageIn(policyYear));
  }

  private AgeRates rates(Life life) {
    return coversGeneration(life) ? generations.get(life.birthYear() - firstYear) : ABSENT;
  }
}
