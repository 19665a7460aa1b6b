package org.riserva.engine.leecarter;

/**
 * How the parameters are estimated. Each method is a measure of the distance between a cell and its
 * predictor η = a(x) + b(x) k(t), whose weighted sum the fit makes as small as it can.
 */
public enum FitMethod {
  /**
   * Least squares on log death rates, by singular value decomposition (Lee and Carter 1992, without
   * their second-stage adjustment of k). A cell without deaths has no logarithm and is left out.
   */
  SVD(Link.LOG),
  /** Maximum likelihood, the deaths being Poisson with mean central exposure × exp(η). */
  POISSON(Link.LOG),
  /** Maximum likelihood, the deaths being binomial on the initial exposure with logit q = η. */
  BINOMIAL(Link.LOGIT);

  private final Link link;

  FitMethod(Link link) {
    this.link = link;
  }

  Link link() {
    return link;
  }

  /** Whether the cell can enter the fit. A binomial cannot have more deaths than lives. */
  boolean uses(Observation cell) {
    return switch (this) {
      case SVD -> cell.hasDeaths();
      case POISSON -> cell.observed();
      case BINOMIAL -> cell.observed() && cell.deaths() <= cell.initialExposure();
    };
  }

  /** Minus the first, and the second, derivative in η of half the cell's deviance. */
  record Slope(double score, double information) {}

  Slope slope(Observation cell, double predictor) {
    double weight = cell.weight();
    if (this == SVD) {
      return new Slope(weight * (logRate(cell) - predictor), weight);
    }
    double rate = link.rate(predictor);
    double expected = lives(cell) * rate;
    double variance = this == POISSON ? expected : expected * (1 - rate);
    return new Slope(weight * (cell.deaths() - expected), weight * variance);
  }

  /** Twice the log-likelihood lost against a perfect fit; for SVD, the squared residual. */
  double deviance(Observation cell, double predictor) {
    double deaths = cell.deaths();
    double lives = lives(cell);
    double expected = lives * link.rate(predictor);
    double deviance =
        switch (this) {
          case SVD -> StrictMath.pow(logRate(cell) - predictor, 2);
          case POISSON -> 2 * (logRatio(deaths, expected) - (deaths - expected));
          case BINOMIAL ->
              2 * (logRatio(deaths, expected) + logRatio(lives - deaths, lives - expected));
        };
    return cell.weight() * deviance;
  }

  static double logRate(Observation cell) {
    return StrictMath.log(cell.deaths() / cell.exposure());
  }

  private double lives(Observation cell) {
    return this == BINOMIAL ? cell.initialExposure() : cell.exposure();
  }

  private static double logRatio(double observed, double expected) {
    return observed == 0 ? 0 : observed * StrictMath.log(observed / expected);
  }
}
