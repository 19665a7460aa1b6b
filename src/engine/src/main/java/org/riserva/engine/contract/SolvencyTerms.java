package org.riserva.engine.contract;

import org.jspecify.annotations.Nullable;

/**
 * What Solvency II alone needs to know of a tariff.
 *
 * @param reviewYears from one review to the next, counted from issue
 * @param groupPension whether it is the pension business that Art. 142(6)(a) names
 * @param overheadShare of the annual expense, which stays when policies leave in a mass lapse
 * @param riskGroup the homogeneous risk group; absent if the tariff is one of its own
 */
public record SolvencyTerms(
    Boundary boundary,
    int reviewYears,
    boolean groupPension,
    double overheadShare,
    @Nullable String riskGroup) {

  public static final SolvencyTerms USUAL = new SolvencyTerms(Boundary.TERM, 1, false, 0, null);

  /** Which premiums, with the benefits that they pay for, belong to the contract (Art. 18). */
  public enum Boundary {
    TERM,
    /** None that is still to come. */
    PAID_PREMIUMS,
    /** Those before the insurer may next end the cover or set a new premium. */
    REVIEW
  }

  /** The same for a further part of a policy, which leaves with the first row. */
  SolvencyTerms asPartOf(SolvencyTerms lead) {
    return new SolvencyTerms(boundary, reviewYears, lead.groupPension, overheadShare, riskGroup);
  }
}
