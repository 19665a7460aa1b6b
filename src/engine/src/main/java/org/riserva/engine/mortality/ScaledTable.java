package org.riserva.engine.mortality;

import java.util.List;

/** Another table's rates times a factor that depends on the life and the year, capped at 1. */
public final class ScaledTable implements MortalityTable {
  private final MortalityTable base;
  private final String name;
  private final boolean selection;
  private final Factor factor;

  private interface Factor {
    double of(Life life, int policyYear);
  }

  private ScaledTable(MortalityTable base, String name, boolean selection, Factor factor) {
    this.base = base;
    this.name = name;
    this.selection = selection;
    this.factor = factor;
  }

  /**
   * A generational table: the rates of {@code baseYear} carried to the year in which the life
   * reaches each age, which is its year of birth plus that age.
   */
  public static ScaledTable improved(
      String name, MortalityTable base, ImprovementScale scale, int baseYear) {
    return new ScaledTable(
        base,
        name,
        false,
        (life, year) ->
            scale.factor(life.ageIn(year), baseYear, life.birthYear() + life.ageIn(year)));
  }

  /** A select table made of one factor for each of an immediate annuity's first years. */
  public static ScaledTable selected(String name, MortalityTable base, List<Double> factors) {
    List<Double> kept = List.copyOf(factors);
    return new ScaledTable(
        base, name, true, (life, year) -> year <= kept.size() ? kept.get(year - 1) : 1);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public boolean covers(Sex sex) {
    return base.covers(sex);
  }

  @Override
  public boolean selectsAtFirstPayment(Sex sex) {
    return selection || base.selectsAtFirstPayment(sex);
  }

  @Override
  public boolean coversGeneration(Life life) {
    return base.coversGeneration(life);
  }

  @Override
  public int firstAge(Life life) {
    return base.firstAge(life);
  }

  @Override
  public int lastAge(Life life) {
    return base.lastAge(life);
  }

  @Override
  public double deathRate(Life life, int policyYear) {
    return Math.min(1, base.deathRate(life, policyYear) * factor.of(life, policyYear));
  }
}
