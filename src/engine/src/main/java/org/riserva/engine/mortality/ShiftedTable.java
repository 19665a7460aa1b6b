package org.riserva.engine.mortality;

import java.util.function.IntUnaryOperator;

/**
 * Another table read at a shifted age. A shift of −3 gives a life of 65 the rate of age 62. The
 * calendar year stays what it is, so a generational table keeps its improvement to date.
 *
 * @param shiftByBirthYear the years added to the age, which for tables such as RG48, IPS55 and DAV
 *     1994 R depend on the generation
 */
public record ShiftedTable(String name, MortalityTable base, IntUnaryOperator shiftByBirthYear)
    implements MortalityTable {

  @Override
  public boolean covers(Sex sex) {
    return base.covers(sex);
  }

  @Override
  public boolean selectsAtFirstPayment(Sex sex) {
    return base.selectsAtFirstPayment(sex);
  }

  @Override
  public boolean coversGeneration(Life life) {
    return base.coversGeneration(shifted(life));
  }

  @Override
  public int firstAge(Life life) {
    return Math.max(0, base.firstAge(shifted(life)) - shift(life));
  }

  @Override
  public int lastAge(Life life) {
    return base.lastAge(shifted(life)) - shift(life);
  }

  @Override
  public double deathRate(Life life, int policyYear) {
    return base.deathRate(shifted(life), policyYear);
  }

  private int shift(Life life) {
    return shiftByBirthYear.applyAsInt(life.birthYear());
  }

  private Life shifted(Life life) {
    return new Life(life.sex(), life.birthYear() - shift(life), life.entryAge() + shift(life));
  }
}
