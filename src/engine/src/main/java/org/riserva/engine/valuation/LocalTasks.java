package org.riserva.engine.valuation;

import java.util.LinkedHashMap;
import java.util.Map;
import org.riserva.engine.contract.Tariff;
import org.riserva.engine.market.MarketScenario;
import org.riserva.engine.pricing.Demand;
import org.riserva.engine.pricing.Pricing;
import org.riserva.engine.simulation.Means;
import org.riserva.engine.simulation.Statistics;

/** Does the tasks of a plan on this machine. */
final class LocalTasks implements Tasks {
  private final Book book;
  private final Statistics statistics;
  private final PolicyOutput output;
  private final Map<Integer, CohortPlan> plans = new LinkedHashMap<>();
  private final PolicyPass pass;

  LocalTasks(
      Book book,
      Census census,
      MarketScenario central,
      Statistics statistics,
      Figures figures,
      PolicyOutput output) {
    this.book = book;
    this.statistics = statistics;
    this.output = output;
    for (int cohort = 0; cohort < census.cohorts(); cohort++) {
      Demand demand = census.demand(cohort);
      if (demand.years() > 0) {
        Tariff tariff = book.tariffs().get(cohort / 12);
        int month = cohort % 12;
        Pricing pricing = Pricing.of(tariff, month, demand, book.market(), central);
        plans.put(
            cohort, new CohortPlan(book, tariff, month, pricing, figures.measures(), statistics));
      }
    }
    pass = new PolicyPass(book, census, plans, figures);
  }

  @Override
  public double[][] simulate(int block) {
    return statistics.sums(book.market(), book.simulation(), block);
  }

  @Override
  public void useMeans(double[][][] exported) {
    Means means = statistics.restore(book.simulation(), exported);
    plans.values().forEach(plan -> plan.bind(means));
  }

  @Override
  public ValuedBlock value(int block) {
    return pass.value(block, output);
  }
}
