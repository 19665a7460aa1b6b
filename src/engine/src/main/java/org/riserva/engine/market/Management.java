package org.riserva.engine.market;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How a fund at book value is run.
 *
 * @param reinvestmentTerm of the bonds that it buys, in years
 * @param turnover the share of its equity and property that is sold and bought back each year
 * @param benchmarkTerm of the yield that it is compared with, in years
 * @param target absent if no gains or losses are realised to steer the return
 * @param profitReserveYears within which a realised gain must be released; zero for no such reserve
 * @param maximumReturn absent for none
 * @param off the actions that are left out, to measure their effect
 */
public record Management(
    Mix mix,
    int reinvestmentTerm,
    double turnover,
    int benchmarkTerm,
    @Nullable Target target,
    int profitReserveYears,
    @Nullable Double maximumReturn,
    Set<Action> off) {

  /** The target shares of the fund's market value. Bonds are the rest. */
  public record Mix(double equity, double property, double cash) {
    public double bonds() {
      return Math.max(0, 1 - equity - property - cash);
    }
  }

  /**
   * The return that is aimed at: the benchmark plus a spread, and at least a minimum.
   *
   * @param realisableShare the most of a class that is sold for it in a year
   */
  public record Target(double spread, double minimum, double realisableShare) {}

  /** What the managers choose to do, as Art. 23 means it. */
  public enum Action {
    /** Without it nothing is sold for the mix's sake, and spare cash buys bonds. */
    TARGET_MIX,
    TURNOVER,
    TARGET_RETURN,
    /** Without it gains count in the return at once, and today's reserve runs off. */
    PROFIT_RESERVE
  }

  public Management {
    off = Set.copyOf(off);
    if (reinvestmentTerm < 1 || benchmarkTerm < 1) {
      throw new IllegalArgumentException("a fund's terms must be whole years");
    }
  }

  public boolean takes(Action action) {
    return !off.contains(action)
        && switch (action) {
          case TARGET_MIX -> true;
          case TURNOVER -> turnover > 0;
          case TARGET_RETURN -> target != null;
          case PROFIT_RESERVE -> profitReserveYears > 0;
        };
  }

  public Management cappedAt(double most) {
    return new Management(
        mix, reinvestmentTerm, turnover, benchmarkTerm, target, profitReserveYears, most, off);
  }

  public Management without(Action action) {
    return new Management(
        mix,
        reinvestmentTerm,
        turnover,
        benchmarkTerm,
        target,
        profitReserveYears,
        maximumReturn,
        Set.of(action));
  }
}
