package org.riserva.engine.fairprice;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Solves Bacinello's fairness relation, exp(−r) (1 + i) + η c − 1 = 0 (equation 22), for one of the
 * technical rate i, the participation η and the volatility σ.
 *
 * <p>The left side rises strictly with each of the three, so a solution is unique. It is sought in
 * the paper's domain: r &gt; 0, i ≥ 0, 0 &lt; η &lt; 1 and σ &gt; 0.
 */
public final class Fairness {

  /** Here the normal tails have vanished, so the call has reached its limit, the fund itself. */
  private static final double HIGHEST_VOLATILITY = 1000;

  private Fairness() {}

  /**
   * Finds the one term that is null, to the last digit that a double can resolve.
   *
   * @param marketRate continuously compounded
   */
  public static Solution solve(
      double marketRate,
      @Nullable Double technicalRate,
      @Nullable Double participation,
      @Nullable Double volatility) {
    Optional<String> problem = outOfRange(marketRate, technicalRate, participation, volatility);
    if (problem.isPresent()) {
      return new Solution.None(problem.get());
    }
    if (technicalRate == null && participation != null && volatility != null) {
      return technicalRate(marketRate, participation, volatility);
    }
    if (technicalRate != null && participation == null && volatility != null) {
      return participation(marketRate, technicalRate, volatility);
    }
    if (technicalRate != null && participation != null && volatility == null) {
      return volatility(marketRate, technicalRate, participation);
    }
    return new Solution.None(
        "Give exactly two of the technical rate, the participation and the volatility.");
  }

  /** Accepts all four terms as they stand, fair or not, if each is in its range. */
  public static Solution given(
      double marketRate, double technicalRate, double participation, double volatility) {
    return outOfRange(marketRate, technicalRate, participation, volatility)
        .<Solution>map(Solution.None::new)
        .orElseGet(() -> found(marketRate, technicalRate, participation, volatility));
  }

  private static Solution technicalRate(double r, double eta, double sigma) {
    if (r <= 0) {
      return guaranteeTooHigh(r, 0);
    }
    FundYear year = new FundYear(r, sigma);
    if (eta == 1 || year.excessCost(0, eta) > 0) {
      return new Solution.None(
          "No fair technical rate of zero or more exists: the participation "
              + text(eta)
              + " must be below "
              + text(-year.floorExcess(0) / year.call(0))
              + ", the most that this market rate and volatility allow (Bacinello, condition 29).");
    }
    return found(r, root(i -> year.excessCost(i, eta), StrictMath.expm1(r)), eta, sigma);
  }

  private static Solution participation(double r, double i, double sigma) {
    FundYear year = new FundYear(r, sigma);
    if (year.floorExcess(i) >= 0) {
      return guaranteeTooHigh(r, i);
    }
    return found(r, i, root(eta -> year.excessCost(i, eta), 1), sigma);
  }

  private static Solution volatility(double r, double i, double eta) {
    double leastParticipation = -new FundYear(r, 0).floorExcess(i);
    if (leastParticipation <= 0) {
      return guaranteeTooHigh(r, i);
    }
    if (eta <= leastParticipation) {
      return new Solution.None(
          "No fair volatility exists: the participation "
              + text(eta)
              + " must be above 1 - exp(-r) (1 + i) = "
              + text(leastParticipation)
              + " (Bacinello, condition 43).");
    }
    if (eta == 1) {
      return new Solution.None(
          "No fair volatility exists: the participation must be below 1, or nothing pays for the"
              + " guarantee (Bacinello, section 4.3).");
    }
    return found(
        r, i, eta, root(sigma -> new FundYear(r, sigma).excessCost(i, eta), HIGHEST_VOLATILITY));
  }

  private static Solution guaranteeTooHigh(double r, double i) {
    return new Solution.None(
        "No fair contract exists: "
            + (r <= 0
                ? "the market rate must be positive, because a technical rate of zero or more"
                : "the technical rate " + text(i))
            + " must be below the market's yearly rate exp(r) - 1 = "
            + text(StrictMath.expm1(r))
            + " (Bacinello, condition 24).");
  }

  private static Optional<String> outOfRange(
      double r, @Nullable Double i, @Nullable Double eta, @Nullable Double sigma) {
    return Stream.of(
            unless(r >= -1 && r <= 1, "The market rate must be between -1 and 1 (3% is 0.03)."),
            unless(
                i == null || (i >= 0 && i <= 2),
                "The technical rate must be between 0 and 2 (3% is 0.03)."),
            unless(
                eta == null || (eta > 0 && eta <= 1),
                "The participation must be above 0 and at most 1 (80% is 0.8)."),
            unless(
                sigma == null || (sigma > 0 && Double.isFinite(sigma)),
                "The volatility must be a number above 0 (15% is 0.15)."))
        .flatMap(Optional::stream)
        .findFirst();
  }

  private static Optional<String> unless(boolean holds, String problem) {
    return holds ? Optional.empty() : Optional.of(problem);
  }

  /**
   * The zero of a rising function on [0, high], by halving until no double lies between the ends.
   * Library solvers stop at a tolerance and want a strict change of sign, which rounding takes away
   * where the call is worth next to nothing.
   */
  static double root(DoubleUnaryOperator rising, double high) {
    double below = 0;
    double above = high;
    for (double mid = high / 2; mid > below && mid < above; mid = below + (above - below) / 2) {
      if (rising.applyAsDouble(mid) > 0) {
        above = mid;
      } else {
        below = mid;
      }
    }
    return below;
  }

  private static Solution found(double r, double i, double eta, double sigma) {
    return new Solution.Found(new ContractTerms(r, i, eta, sigma));
  }

  static String text(double value) {
    return new BigDecimal(value).round(new MathContext(6)).stripTrailingZeros().toPlainString();
  }
}
