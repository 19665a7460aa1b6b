package org.riserva.engine.pricing;

import java.util.function.Function;
import org.riserva.engine.contract.IndexLink;
import org.riserva.engine.contract.Standing;
import org.riserva.engine.contract.Tariff;
import org.riserva.engine.market.Market;
import org.riserva.engine.market.MarketScenario;
import org.riserva.engine.simulation.Means;
import org.riserva.engine.simulation.Statistics;

/**
 * How the policies of one tariff and anniversary month are priced. Implementations are immutable.
 */
public interface Pricing {

  static Pricing of(
      Tariff tariff, int month, Demand demand, Market market, MarketScenario central) {
    Cohort cohort = new Cohort(tariff, month, demand, market, central);
    return switch (tariff.product().follows()) {
      case READJUSTMENT -> new ReadjustedPricing(cohort);
      case UNITS ->
          tariff.features().annualGuarantee()
              ? new RatchetPricing(cohort)
              : new UnitPricing(cohort);
      case INDEX ->
          tariff.features().index() == IndexLink.AVERAGE
              ? new AveragePricing(cohort)
              : new UnitPricing(cohort);
    };
  }

  /** A key that two views share if they give these policies the same prices. */
  Object key(View view);

  /** Asks for the statistics that a view needs, and returns what makes its pricer from them. */
  Function<Means, Pricer> request(View view, Statistics statistics);

  /** Works out what does not depend on the view, once for each policy. */
  void load(Standing standing, Schedule schedule);

  /** Whether the policies can be pooled into {@link TechnicalMeans}, which is exact. */
  default boolean pools() {
    return false;
  }

  /** The discount factors of a view, by future anniversary. */
  double[] discounts(View view);
}
