package org.riserva.engine.leecarter;

/** What the predictor a(x) + b(x) k(t) stands for. */
public enum Link {
  /**
   * The logarithm of the central death rate m. The death probability is 2m / (2 + m), as in Cocozza
   * et al., equation 19, and at most 1.
   */
  LOG,
  /** The logit of the death probability q. */
  LOGIT;

  /** The rate that is modelled: m for {@link #LOG}, q for {@link #LOGIT}. */
  double rate(double predictor) {
    return this == LOG ? StrictMath.exp(predictor) : 1 / (1 + StrictMath.exp(-predictor));
  }

  /** The probability of dying within the year of age. */
  double deathProbability(double predictor) {
    double rate = rate(predictor);
    if (this == LOGIT) {
      return rate;
    }
    return rate >= 2 ? 1 : 2 * rate / (2 + rate);
  }
}
