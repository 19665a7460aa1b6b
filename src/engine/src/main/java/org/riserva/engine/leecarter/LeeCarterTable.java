package org.riserva.engine.leecarter;

import org.riserva.engine.mortality.Life;
import org.riserva.engine.mortality.MortalityTable;
import org.riserva.engine.mortality.Sex;

/**
 * The generational table of a model, used for either sex. A life born in year c has at age x the
 * rate of the year c + x, on the central forecast of the index. The model's last age closes it.
 */
public record LeeCarterTable(String name, LeeCarter model) implements MortalityTable {

  @Override
  public boolean covers(Sex sex) {
    return true;
  }

  @Override
  public int firstAge(Life life) {
    return model.ageSpan().first();
  }

  @Override
  public int lastAge(Life life) {
    return model.ageSpan().last();
  }

  @Override
  public double deathRate(Life life, int policyYear) {
    int age = life.ageIn(policyYear);
    return model.deathProbability(age, model.index(life.birthYear() + age));
  }
}
