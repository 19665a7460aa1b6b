package org.riserva.engine.contract;

import org.jspecify.annotations.Nullable;

/**
 * The interest that a contract promises.
 *
 * @param technicalRate i
 * @param participation absent for a tariff that is never readjusted
 * @param minimumRate g, which a bundle defaults to i; also the growth of a linked policy's floor
 * @param guaranteeTerm the policy years in which g and a linked policy's floor hold; absent for all
 * @param laterMinimumRate the minimum once they are over; −100% for none
 * @param inflationLinked whether the participation is in consumer prices rather than in a fund
 */
public record InterestTerms(
    double technicalRate,
    @Nullable Participation participation,
    double minimumRate,
    @Nullable Integer guaranteeTerm,
    double laterMinimumRate,
    boolean inflationLinked) {

  /** With a minimum for the whole term, and any participation in a fund. */
  public InterestTerms(
      double technicalRate, @Nullable Participation participation, double minimumRate) {
    this(technicalRate, participation, minimumRate, null, -1, false);
  }

  public boolean guaranteedIn(int policyYear) {
    return guaranteeTerm == null || policyYear <= guaranteeTerm;
  }

  public double minimumIn(int policyYear) {
    return guaranteedIn(policyYear) ? minimumRate : laterMinimumRate;
  }

  /** The readjustment ρ = (credited − i) / (1 + i) (De Felice and Moriconi 2004, equation 3). */
  public double readjustment(double credited) {
    return (credited - technicalRate) / (1 + technicalRate);
  }
}
