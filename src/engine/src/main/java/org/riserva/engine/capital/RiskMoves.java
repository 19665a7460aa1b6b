package org.riserva.engine.capital;

import java.util.Optional;
import java.util.function.Function;
import org.riserva.engine.market.Equity;
import org.riserva.engine.market.Market;
import org.riserva.engine.market.MarketScenario;
import org.riserva.engine.market.ShortRateModel;
import org.riserva.engine.valuation.Experience;
import org.riserva.engine.valuation.SurrenderShock;

/**
 * The moves of each risk at the 99.5% level over one year, up and down, taken at once (Johansson
 * 2008, sections 7.1 and 7.2). A stress is only data: an experience and a market, on which the
 * office reserve is valued again.
 */
public final class RiskMoves {
  /** What every figure needs that moves the rates by their factor, and G2++ lacks. */
  public static final String ONE_FACTOR =
      "a rate_model of one factor, cir or hull_white, since it moves that factor and G2++ has two";

  private static final double LEVEL = 0.995;

  /** The level's normal quantile, to four decimals. */
  private static final double Z = 2.5758;

  /**
   * One direction of one risk.
   *
   * @param size the start of the rates' factor, or the factor on the index, the death rates or the
   *     surrender rates
   */
  public record Move(Experience experience, MarketScenario scenario, double size) {}

  /** Both directions of one risk. */
  public record Pair(Move up, Move down) {}

  private RiskMoves() {}

  /**
   * The rates' factor starts at its real-world quantile after a year; absent without the
   * parameters.
   */
  public static Optional<Pair> interest(Market market, RealWorld realWorld) {
    ShortRateModel rates = market.oneFactor();
    Double mean = realWorld.rateMean();
    if (rates == null || mean == null) {
      return Optional.empty();
    }
    ShortRateModel real = rates.withRealWorldMean(mean);
    return Optional.of(
        pair(
            rate -> new Move(Experience.OFFICE, market.rateStartingAt(rate), rate),
            real.quantile(1, LEVEL),
            real.quantile(1, 1 - LEVEL)));
  }

  /** The index is multiplied by exp(μ − σ²/2 ± zσ); absent without the parameters. */
  public static Optional<Pair> equity(Market market, RealWorld realWorld) {
    Equity equity = market.equity();
    Double drift = realWorld.equityDrift();
    if (equity == null || drift == null) {
      return Optional.empty();
    }
    return Optional.of(
        pair(
            factor -> new Move(Experience.OFFICE, market.equityTimes(factor), factor),
            equity.growth(drift, 1, Z),
            equity.growth(drift, 1, -Z)));
  }

  /** Second-order rates are multiplied by exp(± z × volatility); absent without it. */
  static Optional<Pair> mortality(MarketScenario central, RealWorld realWorld) {
    return Optional.ofNullable(realWorld.mortalityVolatility())
        .map(
            volatility ->
                pair(
                    factor ->
                        new Move(Experience.OFFICE.withMortalityFactor(factor), central, factor),
                    StrictMath.exp(Z * volatility),
                    StrictMath.exp(-Z * volatility)));
  }

  /** Up by half and by at least three points, or down by half. */
  static Pair surrender(MarketScenario central) {
    return new Pair(
        new Move(Experience.OFFICE.withSurrenders(new SurrenderShock(1.5, 0.03, 1)), central, 1.5),
        new Move(Experience.OFFICE.withSurrenders(SurrenderShock.times(0.5)), central, 0.5));
  }

  private static Pair pair(Function<Double, Move> move, double up, double down) {
    return new Pair(move.apply(up), move.apply(down));
  }
}
