package org.riserva.engine.calibration;

import java.util.Arrays;
import java.util.List;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;
import org.hipparchus.util.FastMath;
import org.riserva.engine.market.GaussianModel;
import org.riserva.engine.market.HullWhite;

/**
 * Prices a swaption under Hull-White or G2++.
 *
 * <p>Under the expiry's forward measure each bond is lognormal in one or two normal variables. They
 * are turned so that the first carries the whole linear exposure of the swap. Given the second, the
 * price is Jamshidian's (1989) sum of bond options; the second is then integrated by Gauss-Hermite,
 * and matters so little that a few points do.
 */
final class GaussianSwaption {
  private static final GaussIntegrator HERMITE = new GaussIntegratorFactory().hermite(6);

  /** In standard deviations: an exercise boundary beyond this is as good as none. */
  private static final double FAR = 12;

  private static final int MOST_STEPS = 100;

  private final double sign;
  private final double par;

  // By payment: its price today, and the fall of its logarithm per unit of each normal variable.
  private final double[] amounts;
  private final double[] main;
  private final double[] rest;

  private double boundary;

  private GaussianSwaption(Swaption swaption, GaussianModel model) {
    sign = swaption.sign();
    par = swaption.discounts().get(0);
    amounts = new double[swaption.payments()];
    Arrays.setAll(amounts, i -> swaption.bondPayment(i + 1));
    main = new double[amounts.length];
    rest = new double[amounts.length];
    expose(swaption, model);
  }

  static double price(Swaption swaption, GaussianModel model) {
    GaussianSwaption pricer = new GaussianSwaption(swaption, model);
    if (model.factors().size() == 1) {
      return pricer.given(0);
    }
    pricer.turn();
    return HERMITE.integrate(point -> pricer.given(Math.sqrt(2) * point)) / Math.sqrt(Math.PI);
  }

  /** Sets the exposures to the two variables of the factors' Cholesky decomposition. */
  private void expose(Swaption swaption, GaussianModel model) {
    List<HullWhite> factors = model.factors();
    double first = Math.sqrt(model.covariance(0, 0, swaption.expiry()));
    Arrays.setAll(main, i -> first * factors.get(0).sensitivity(swaption.term(i + 1)));
    if (factors.size() > 1) {
      double shared = first == 0 ? 0 : model.covariance(0, 1, swaption.expiry()) / first;
      double own =
          Math.sqrt(Math.max(0, model.covariance(1, 1, swaption.expiry()) - shared * shared));
      for (int i = 0; i < main.length; i++) {
        double sensitivity = factors.get(1).sensitivity(swaption.term(i + 1));
        main[i] += shared * sensitivity;
        rest[i] = own * sensitivity;
      }
    }
  }

  private void turn() {
    double along = 0;
    double across = 0;
    for (int i = 0; i < amounts.length; i++) {
      along += amounts[i] * main[i];
      across += amounts[i] * rest[i];
    }
    double length = Math.sqrt(along * along + across * across);
    for (int i = 0; i < amounts.length && length > 0; i++) {
      double turned = (along * main[i] + across * rest[i]) / length;
      rest[i] = (along * rest[i] - across * main[i]) / length;
      main[i] = turned;
    }
  }

  /** The price at a value of the second variable. */
  private double given(double second) {
    double[] moved = new double[amounts.length];
    Arrays.setAll(moved, i -> amounts[i] * FastMath.exp(-rest[i] * (second + rest[i] / 2)));
    findBoundary(moved);
    double price = par * RateOptions.normal(-sign * boundary);
    for (int i = 0; i < moved.length; i++) {
      price -= moved[i] * RateOptions.normal(-sign * (boundary + main[i]));
    }
    return sign * price;
  }

  /**
   * Where the bond is at par, by Newton's method within a bracket, from the last boundary. The
   * price is stationary there, so a small miss does not show.
   */
  private void findBoundary(double[] moved) {
    double low = -FAR;
    double high = FAR;
    for (int step = 0; step < MOST_STEPS; step++) {
      double excess = -par;
      double fall = 0;
      for (int i = 0; i < moved.length; i++) {
        double value = moved[i] * FastMath.exp(-main[i] * (boundary + main[i] / 2));
        excess += value;
        fall += main[i] * value;
      }
      low = excess > 0 ? boundary : low;
      high = excess > 0 ? high : boundary;
      double last = boundary;
      double next = boundary + excess / fall;
      boundary = next >= low && next <= high ? next : (low + high) / 2;
      if (Math.abs(boundary - last) < 1e-5) {
        return;
      }
    }
  }
}
