package org.riserva.engine.simulation;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.riserva.engine.curve.MonthlyDiscounts;
import org.riserva.engine.market.Equity;
import org.riserva.engine.market.Fund;
import org.riserva.engine.market.GaussianModel;
import org.riserva.engine.market.InterestModel;
import org.riserva.engine.market.Market;
import org.riserva.engine.market.ShortRateModel;
import org.riserva.engine.simulation.kernel.Arena;

/** Simulates the market's models. */
final class ModelScenarios implements ScenarioSource {
  /** About how many arrays of months by paths one block holds at once, apart from the funds'. */
  private static final int ARRAYS = 7;

  private final Market market;
  private final Simulation simulation;

  /** What finished blocks have left for the next ones. */
  private final Queue<Memory> spare = new ConcurrentLinkedQueue<>();

  private record Memory(Arena shocks, Arena paths) {}

  ModelScenarios(Market market, Simulation simulation) {
    this.market = market;
    this.simulation = simulation;
  }

  @Override
  public Simulation simulation() {
    return simulation;
  }

  @Override
  public double[] terms() {
    return PathBlock.TERMS.stream().mapToDouble(Integer::doubleValue).toArray();
  }

  @Override
  public Draw draw(int block, int months) {
    Memory memory =
        Objects.requireNonNullElseGet(spare.poll(), () -> new Memory(new Arena(), new Arena()));
    Shocks shocks = new Shocks(simulation, block, months, memory.shocks().reset());
    return new Draw() {
      @Override
      public Paths startingAt(double rateStart) {
        return new PathBlock(
            rates() instanceof ShortRateModel one ? one.startingAt(rateStart) : rates(),
            market.equity(),
            market.property(),
            shocks,
            memory.paths().reset());
      }

      @Override
      public void close() {
        spare.add(memory);
      }
    };
  }

  /** The fund moves against the bond that matures at τ by its equity and its gap in duration. */
  @Override
  public double[] logDeviations(Fund fund, double rateStart) {
    InterestModel rates = rates();
    List<? extends ShortRateModel> factors = rates.factors();
    Equity equity = market.equity();
    double ofEquity = equity == null ? 0 : fund.equityShare() * equity.volatility();
    double[] volatilities =
        factors.stream()
            .mapToDouble(
                x -> x.volatilityAt(Math.max(x.expected(Double.POSITIVE_INFINITY), rateStart)))
            .toArray();
    double ofRate = Arrays.stream(volatilities).max().orElseThrow();
    double[] deviations = new double[12 * MonthlyDiscounts.MAX_YEARS + 1];
    double gap = 0;
    for (int month = 1; month < deviations.length; month++) {
      for (int motion = 0; motion < factors.size() && ofRate > 0; motion++) {
        double exposure = 0;
        for (int index = 0; index < factors.size(); index++) {
          ShortRateModel factor = factors.get(index);
          double held = (1 - fund.equityShare()) * factor.sensitivity(fund.bondDuration());
          double weight = volatilities[index] / ofRate * rates.loading(index, motion);
          exposure += weight * (factor.sensitivity((month - 0.5) / 12) - held);
        }
        gap += exposure * exposure / 12;
      }
      deviations[month] = ofEquity * Math.sqrt(month / 12.0) + ofRate * Math.sqrt(gap);
    }
    return deviations;
  }

  @Override
  public long bytesPerBlock(int months) {
    int further =
        (market.rates() instanceof GaussianModel ? 5 : 0) + (market.property() == null ? 0 : 3);
    return (ARRAYS + further + 3L * market.funds().size())
        * months
        * 2
        * simulation.pairs(0)
        * Double.BYTES;
  }

  @Override
  public void release() {
    spare.clear();
  }

  private InterestModel rates() {
    return requireNonNull(market.rates(), "a tariff needs paths, and the market has no model");
  }
}
