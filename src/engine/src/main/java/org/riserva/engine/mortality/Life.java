package org.riserva.engine.mortality;

/**
 * What a mortality table may need to know of an insured person.
 *
 * @param entryAge the age at issue, on the tariff's {@link AgeBasis}
 */
public record Life(Sex sex, int birthYear, int entryAge) {

  /** The age whose death rate applies in a policy year, the first year being 1. */
  public int ageIn(int policyYear) {
    return entryAge + policyYear - 1;
  }
}
