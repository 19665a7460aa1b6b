package org.riserva.engine.contract;

/**
 * How premiums are paid.
 *
 * @param frequency premiums and annuity instalments a year: 1, 2, 4 or 12
 * @param exactRule whether constant premiums follow the exact readjustment rule
 */
public record PremiumTerms(PremiumType type, int frequency, boolean exactRule) {
  public static PremiumTerms yearly(PremiumType type) {
    return new PremiumTerms(type, 1, false);
  }
}
