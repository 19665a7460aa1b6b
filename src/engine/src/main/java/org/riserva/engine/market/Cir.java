package org.riserva.engine.market;

import org.riserva.engine.curve.Curve;

/**
 * The Cox-Ingersoll-Ross (1985) rate, dx = a (b − x) dt + ν √x dZ. As a {@link Curve} it is the
 * model's own term structure.
 *
 * @param speed a, per year
 * @param mean b, the long-run mean
 * @param volatility ν, which may be zero or break the Feller condition 2ab ≥ ν²
 * @param start x today
 */
public record Cir(double speed, double mean, double volatility, double start)
    implements ShortRateModel {

  public Cir {
    if (!(speed > 0 && mean >= 0 && volatility >= 0 && start >= 0)) {
      throw new IllegalArgumentException("CIR needs a positive speed and nothing negative");
    }
  }

  @Override
  public Cir startingAt(double rate) {
    return new Cir(speed, mean, volatility, rate);
  }

  /** The real-world process: long-run mean b′ and speed ab/b′, so that ab and ν stay. */
  @Override
  public Cir withRealWorldMean(double realWorldMean) {
    return new Cir(speed * mean / realWorldMean, realWorldMean, volatility, start);
  }

  @Override
  public double discount(double years) {
    return bond(start, years);
  }

  /** A(τ) exp(−B(τ) x): the price of a zero-coupon bond when the rate is x. */
  @Override
  public double bond(double rate, double years) {
    return StrictMath.exp(logA(years) - sensitivity(years) * rate);
  }

  /** B(τ): the fall in the log price of a zero-coupon bond per unit rise of the rate. */
  @Override
  public double sensitivity(double years) {
    double h = gamma();
    double decayed = -StrictMath.expm1(-h * years);
    return 2 * decayed / (2 * h - excess() * decayed);
  }

  /** Inverts B(τ). That is bounded by 2 / (γ + a), at and beyond which the result is not finite. */
  @Override
  public double maturityOf(double sensitivity) {
    double h = gamma();
    return -StrictMath.log1p(-2 * h * sensitivity / (2 + (h - speed) * sensitivity)) / h;
  }

  /** Gives ln A(τ), arranged without the textbook's division by ν², so that ν may tend to 0. */
  @Override
  public double logA(double years) {
    double h = gamma();
    double half = -StrictMath.expm1(-h * years) / (2 * h);
    double y = excess() * half;
    double logRatio = y == 0 ? 1 : -StrictMath.log1p(-y) / y;
    return 4 * speed * mean / (h + speed) * (half * logRatio - years / 2);
  }

  /** The level that the rate stays below with this probability, some years ahead. */
  @Override
  public double quantile(double years, double probability) {
    double decay = StrictMath.exp(-speed * years);
    double scale = volatility * volatility * (1 - decay) / (4 * speed);
    if (scale < 1e-24) {
      return mean + (start - mean) * decay;
    }
    return scale * new NonCentralChiSquared(degrees(), start * decay / scale).quantile(probability);
  }

  /** The root of Var x(1) = (ν² / a) (1 − e) (x e + b (1 − e) / 2), with e = exp(−a). */
  @Override
  public double deviationAfterAYear() {
    double reverted = -StrictMath.expm1(-speed);
    double level = start * (1 - reverted) + mean * reverted / 2;
    return volatility * Math.sqrt(reverted / speed * level);
  }

  @Override
  public Cir scaled(double speedFactor, double volatilityFactor) {
    return new Cir(speedFactor * speed, mean, volatilityFactor * volatility, start);
  }

  @Override
  public double expected(double years) {
    return mean + (start - mean) * StrictMath.exp(-speed * years);
  }

  @Override
  public double volatilityAt(double rate) {
    return volatility * Math.sqrt(rate);
  }

  @Override
  public double lowest() {
    return 0;
  }

  /** Eight long-run standard deviations above the mean, or above a higher start. */
  public double ceiling() {
    double level = Math.max(mean, start);
    return level + 8 * (volatility * Math.sqrt(level / (2 * speed)));
  }

  @Override
  public Scheme scheme(double years) {
    return new QuadraticExponential(speed, mean, volatility, years);
  }

  /** A European call on a zero-coupon bond (Cox, Ingersoll and Ross 1985, equation 32). */
  public double bondCall(double expiry, double maturity, double strike) {
    double bond = discount(maturity);
    double payment = strike * discount(expiry);
    double variance = volatility * volatility;
    if (variance * expiry < 1e-20) {
      return Math.max(0, bond - payment);
    }
    double h = gamma();
    double b = sensitivity(maturity - expiry);
    double exerciseRate = (logA(maturity - expiry) - StrictMath.log(strike)) / b;
    double phi = 2 * h / (variance * StrictMath.expm1(h * expiry));
    double toExpiry = phi + (speed + h) / variance;
    double shift = 2 * phi * phi * start * StrictMath.exp(h * expiry);
    return bond * exercised(exerciseRate, toExpiry + b, shift)
        - payment * exercised(exerciseRate, toExpiry, shift);
  }

  /** A European put on a zero-coupon bond, by parity. */
  public double bondPut(double expiry, double maturity, double strike) {
    return bondCall(expiry, maturity, strike) - discount(maturity) + strike * discount(expiry);
  }

  private double exercised(double rate, double scale, double shift) {
    return new NonCentralChiSquared(degrees(), shift / scale).cumulative(2 * rate * scale);
  }

  private double degrees() {
    return 4 * speed * mean / (volatility * volatility);
  }

  /** γ = √(a² + 2ν²). */
  private double gamma() {
    return Math.sqrt(speed * speed + 2 * volatility * volatility);
  }

  /** γ − a, free of cancellation. */
  private double excess() {
    return 2 * volatility * volatility / (gamma() + speed);
  }
}
