package org.riserva.engine.mortality;

/** Yearly death rates. Implementations are immutable. */
public interface MortalityTable {

  String name();

  boolean covers(Sex sex);

  /** Whether it has rates for this life's year of birth, given that it covers the sex. */
  default boolean coversGeneration(Life life) {
    return true;
  }

  /** The youngest age that has a rate for this life. */
  int firstAge(Life life);

  /** The age in which this life dies for certain, whatever rate the table or a stress gives. */
  int lastAge(Life life);

  /**
   * The probability of dying in a policy year, the first year being 1. It is asked only for years
   * whose {@link Life#ageIn age} is at least the first age and below the last.
   */
  double deathRate(Life life, int policyYear);

  /**
   * Whether the rates have selection factors that count from an annuity's first year of payment, as
   * those of DAV 2004 R do. They then hold only where that is also the first policy year.
   */
  default boolean selectsAtFirstPayment(Sex sex) {
    return false;
  }
}
