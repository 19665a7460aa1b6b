package org.riserva.engine.fairprice;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;

/**
 * The fair contracts that share one term with a given contract: Bacinello's trade-offs (section 4).
 * Points where no fair contract exists are left out, so a curve may be empty.
 *
 * @param atVolatility participation against a rising technical rate, at the same volatility
 * @param atTechnicalRate participation against a rising volatility, at the same technical rate
 * @param atParticipation volatility against a rising technical rate, at the same participation
 */
public record TradeOff(
    List<ContractTerms> atVolatility,
    List<ContractTerms> atTechnicalRate,
    List<ContractTerms> atParticipation) {

  private static final int POINTS = 40;

  /** The highest volatility in the paper's tables. */
  private static final double TABULATED_VOLATILITY = 0.4;

  /** Copies the curves. */
  public TradeOff {
    atVolatility = List.copyOf(atVolatility);
    atTechnicalRate = List.copyOf(atTechnicalRate);
    atParticipation = List.copyOf(atParticipation);
  }

  /** The three curves, which pass through the contract if it is fair. */
  public static TradeOff through(ContractTerms terms) {
    double r = terms.marketRate();
    double highestRate = StrictMath.expm1(r);
    double highestVolatility = Math.max(TABULATED_VOLATILITY, 1.25 * terms.volatility());
    return new TradeOff(
        curve(highestRate, i -> Fairness.solve(r, i, null, terms.volatility())),
        curve(highestVolatility, sigma -> Fairness.solve(r, terms.technicalRate(), null, sigma)),
        curve(highestRate, i -> Fairness.solve(r, i, terms.participation(), null)));
  }

  private static List<ContractTerms> curve(double end, DoubleFunction<Solution> solve) {
    List<ContractTerms> points = new ArrayList<>();
    for (int k = 0; k < POINTS; k++) {
      if (solve.apply(end * k / POINTS) instanceof Solution.Found found) {
        points.add(found.terms());
      }
    }
    return points;
  }
}
