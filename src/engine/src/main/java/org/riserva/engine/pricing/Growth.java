package org.riserva.engine.pricing;

import org.riserva.engine.contract.InterestTerms;
import org.riserva.engine.contract.Participation;
import org.riserva.engine.simulation.kernel.Vectors;

/**
 * A year's readjustment 1 + ρ as a function of the underlying's gross return X = 1 + I, in the form
 * that a kernel can run: max(floor, min(slope X + level, capSlope X + capLevel)).
 *
 * @param flooredYears how many of the coming years have the floor, before the later one
 */
record Growth(
    double slope,
    double level,
    double capSlope,
    double capLevel,
    double floor,
    int flooredYears,
    double laterFloor) {

  private static final double NEVER = Double.NEGATIVE_INFINITY;

  /** 1 + ρ = (1 + credited) / (1 + i), where credited is the share, the minimum or the larger. */
  static Growth of(Cohort cohort, Rule rule) {
    InterestTerms terms = cohort.terms().interest();
    Participation participation = terms.participation();
    if (participation == null || rule == Rule.TRADITIONAL) {
      return new Growth(0, NEVER, 0, NEVER, 1, 0, 1);
    }
    double interest = 1 + terms.technicalRate();
    double slope = participation.rate() / interest;
    double level = (1 - participation.rate()) / interest;
    Double retained = participation.retainedRate();
    Growth base =
        retained == null
            ? new Growth(slope, level, slope, level, NEVER, 0, NEVER)
            : new Growth(slope, level, 1 / interest, -retained / interest, NEVER, 0, NEVER);
    return base.under(rule, cohort, interest);
  }

  /** Units that pay a yearly fee and earn at least the minimum rate. */
  static Growth ratchet(Cohort cohort, Rule rule) {
    double kept = 1 - cohort.terms().link().managementFee();
    return new Growth(kept, 0, kept, 0, NEVER, 0, NEVER).under(rule, cohort, 1);
  }

  /** Whether it is the floor in every year, whatever the return. */
  boolean isSure() {
    return level == NEVER;
  }

  /** The floor of the year that ends at future anniversary m. */
  double floorIn(int m) {
    return m <= flooredYears ? floor : laterFloor;
  }

  /** Multiplies each path's value by that year's growth at the gross return scale × x. */
  void apply(int m, double[] values, double scale, double[] x) {
    Vectors.multiplyByKinked(
        values, x, slope * scale, level, capSlope * scale, capLevel, floorIn(m));
  }

  /** This growth without a floor, with the cohort's floors, or those floors alone. */
  private Growth under(Rule rule, Cohort cohort, double interest) {
    if (rule == Rule.BASE) {
      return this;
    }
    InterestTerms terms = cohort.terms().interest();
    double first = (1 + terms.minimumRate()) / interest;
    double later = (1 + terms.laterMinimumRate()) / interest;
    int years = cohort.guaranteedYears();
    return rule == Rule.GUARANTEED
        ? new Growth(0, NEVER, 0, NEVER, first, years, later)
        : new Growth(slope, level, capSlope, capLevel, first, years, later);
  }
}
