package org.riserva.engine.simulation;

import static org.riserva.engine.simulation.PathBlock.STEP;

import java.util.List;
import org.riserva.engine.market.G2;
import org.riserva.engine.market.GaussianModel;
import org.riserva.engine.market.HullWhite;
import org.riserva.engine.market.InterestModel;

/**
 * A rate model in monthly steps: how its factors' shocks mix, how they add up to a month's
 * interest, and the terms ln A(τ) of the bond prices behind its deflators and funds.
 *
 * <p>Under a Gaussian model those terms are the steps' own, so that every deflated price has a mean
 * of exactly 1. The continuous ones are only a hair away, but there antithetic twins cancel so well
 * that {@link ControlVariates} would bend the paths' weights to close that gap.
 */
final class MonthlySteps {
  private static final double LONG_TERM = 10;

  private final InterestModel model;
  private final List<HullWhite> gaussian;

  MonthlySteps(InterestModel model) {
    this.model = model instanceof G2 g2 ? g2.inSteps(STEP) : model;
    gaussian = model instanceof GaussianModel normal ? normal.factors() : List.of();
  }

  /** The shocks to draw on: under two factors, with the best numbers driving a long bond. */
  Shocks aim(Shocks shocks) {
    if (gaussian.size() < 2) {
      return shocks;
    }
    double[] weights = new double[2];
    for (int index = 0; index < gaussian.size(); index++) {
      double exposure =
          gaussian.get(index).volatility() * gaussian.get(index).sensitivity(LONG_TERM);
      weights[0] += exposure * loading(index, 0);
      weights[1] += exposure * loading(index, 1);
    }
    return shocks.aimedAt(weights[0], weights[1]);
  }

  /** The weight of one of the independent shocks in a factor's own. */
  double loading(int factor, int motion) {
    return model.loading(factor, motion);
  }

  /**
   * A factor's weight in the trapezoid rule for ∫ x dt. For a Gaussian one it is a little under 1,
   * which gives the integral's exact mean between the month's two ends.
   */
  double weight(int factor) {
    if (gaussian.isEmpty()) {
      return 1;
    }
    double half = gaussian.get(factor).speed() * STEP / 2;
    return StrictMath.tanh(half) / half;
  }

  /** The rise in ln A as a bond gets a month shorter. */
  double pull(double years) {
    if (gaussian.isEmpty()) {
      return model.logA(years - STEP) - model.logA(years);
    }
    double pull = 0;
    double[] deviations = new double[gaussian.size()];
    for (int index = 0; index < deviations.length; index++) {
      HullWhite factor = gaussian.get(index);
      double exposure = weight(index) * STEP / 2 + factor.sensitivity(years - STEP);
      pull += exposure * factor.startingAt(0).expected(STEP);
      deviations[index] = exposure * factor.deviation(STEP);
      for (int other = 0; other <= index; other++) {
        double covariance =
            deviations[index] * deviations[other] * model.correlationOf(index, other);
        pull -= other == index ? covariance / 2 : covariance;
      }
    }
    return pull;
  }

  /** The model's own forward rate, integrated over a month. */
  double forward(int month) {
    if (gaussian.isEmpty()) {
      return model.logDiscount((month - 1) * STEP) - model.logDiscount(month * STEP);
    }
    double forward = pull(month * STEP);
    for (HullWhite factor : gaussian) {
      double rise = factor.sensitivity(month * STEP) - factor.sensitivity((month - 1) * STEP);
      forward += rise * factor.start();
    }
    return forward;
  }
}
