package org.riserva.engine.market;

import java.util.List;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.riserva.engine.curve.Curve;

/**
 * The Gaussian rate dx = a (b − x) dt + σ dZ, which is Hull and White's (1990) once it is shifted
 * onto the curve. The shift takes up b and the start, so these matter only in the real world.
 *
 * @param speed a, per year
 * @param volatility σ, absolute
 * @param mean b, the long-run mean
 * @param start x today
 */
public record HullWhite(double speed, double volatility, double mean, double start)
    implements ShortRateModel, GaussianModel {

  /** Below this speed, rounding would spoil the variance of a bond. */
  public static final double LEAST_SPEED = 1e-4;

  public HullWhite {
    if (!(speed >= LEAST_SPEED / 2 && volatility >= 0)) {
      throw new IllegalArgumentException("Hull-White needs a positive speed and a volatility");
    }
  }

  /** The model whose factor starts at a curve's one-month rate, and so reads as the short rate. */
  public static HullWhite on(Curve curve, double speed, double volatility) {
    double rate = -12 * StrictMath.log(curve.discount(1.0 / 12));
    return new HullWhite(speed, volatility, rate, rate);
  }

  @Override
  public List<HullWhite> factors() {
    return List.of(this);
  }

  @Override
  public HullWhite startingAt(double rate) {
    return new HullWhite(speed, volatility, mean, rate);
  }

  /** The real-world process has the same speed and volatility. */
  @Override
  public HullWhite withRealWorldMean(double realWorldMean) {
    return new HullWhite(speed, volatility, realWorldMean, start);
  }

  @Override
  public HullWhite scaled(double speedFactor, double volatilityFactor) {
    return new HullWhite(speedFactor * speed, volatilityFactor * volatility, mean, start);
  }

  @Override
  public double discount(double years) {
    return bond(start, years);
  }

  @Override
  public double bond(double rate, double years) {
    return StrictMath.exp(logA(years) - sensitivity(years) * rate);
  }

  @Override
  public double logA(double years) {
    return mean * (sensitivity(years) - years) + integralsCovariance(this, years) / 2;
  }

  @Override
  public double sensitivity(double years) {
    return decayed(speed, years);
  }

  /** Inverts B(τ). That is bounded by 1 / a, at and beyond which the result is not finite. */
  @Override
  public double maturityOf(double sensitivity) {
    return -StrictMath.log1p(-speed * sensitivity) / speed;
  }

  @Override
  public double expected(double years) {
    return mean + (start - mean) * StrictMath.exp(-speed * years);
  }

  @Override
  public double volatilityAt(double rate) {
    return volatility;
  }

  @Override
  public double deviationAfterAYear() {
    return deviation(1);
  }

  @Override
  public double quantile(double years, double probability) {
    return expected(years)
        + deviation(years) * new NormalDistribution().inverseCumulativeProbability(probability);
  }

  @Override
  public double lowest() {
    return Double.NEGATIVE_INFINITY;
  }

  /** The exact step. */
  @Override
  public Scheme scheme(double years) {
    double decay = StrictMath.exp(-speed * years);
    double pull = mean * (1 - decay);
    double deviation = deviation(years);
    return (rates, shocks, next, scratch) -> {
      for (int i = 0; i < next.length; i++) {
        next[i] = decay * rates[i] + deviation * shocks[i] + pull;
      }
    };
  }

  /** The covariance of ∫ x dt with another factor's over some years, if one motion drives both. */
  double integralsCovariance(HullWhite other, double years) {
    double both = decayed(speed + other.speed, years);
    return volatility
        * other.volatility
        * (years - sensitivity(years) - other.sensitivity(years) + both)
        / (speed * other.speed);
  }

  /** ∫ exp(−speed t) dt over some years. */
  static double decayed(double speed, double years) {
    return -StrictMath.expm1(-speed * years) / speed;
  }

  /** The factor's standard deviation some years ahead. */
  public double deviation(double years) {
    return volatility * Math.sqrt(decayed(2 * speed, years));
  }
}
