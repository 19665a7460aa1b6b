package org.riserva.engine.pricing;

import org.riserva.engine.market.Cir;
import org.riserva.engine.simulation.Paths;
import org.riserva.engine.simulation.Statistics;
import org.riserva.engine.simulation.UnderlyingPaths;

/**
 * The price of the readjusted sum insured at each anniversary, split by where the rates' factor
 * then stands. A path is shared between the two nodes around its factor, so any payment that is the
 * sum insured times a function of the factor is priced by that function's values at the nodes.
 */
final class ConversionSums extends SharedStatistic {
  static final int NODES = 160;

  private final Key key;
  private final double spacing;
  private int years;

  private record Key(Crediting crediting, double jump) {}

  private ConversionSums(Key key, Cir rates) {
    super(key.crediting().rateStart());
    this.key = key;
    spacing = (rates.ceiling() + 1e-4) / (NODES - 1);
  }

  /** Takes the rate model as it starts on this basis. */
  static ConversionSums request(Cohort cohort, PriceBasis basis, Cir rates, Statistics statistics) {
    Crediting crediting = cohort.crediting(basis, Growth.of(cohort, basis.rule()));
    Key key = new Key(crediting, cohort.jump(basis));
    ConversionSums sums =
        statistics.shared(ConversionSums.class, key, () -> new ConversionSums(key, rates));
    sums.years = Math.max(sums.years, cohort.years());
    sums.serve(basis, crediting.monthsTo(cohort.years()));
    return sums;
  }

  /** The factor's rise from one node to the next. The first node is at zero. */
  double spacing() {
    return spacing;
  }

  /** Where an anniversary's nodes start. */
  static int start(int m) {
    return m * NODES;
  }

  @Override
  public int size() {
    return start(years + 1);
  }

  @Override
  public double[] sum(Paths block) {
    Crediting crediting = key.crediting();
    UnderlyingPaths paths = block.of(crediting.underlying());
    double[] sums = new double[size()];
    double[] grown = new double[paths.paths()];
    crediting.firstYear(paths, key.jump(), grown);
    for (int m = 1; m <= years; m++) {
      if (m > 1) {
        crediting.laterYear(paths, m, grown);
      }
      double[] weight = paths.weight(crediting.monthsTo(m));
      double[] rate = block.rate(crediting.monthsTo(m));
      for (int i = 0; i < grown.length; i++) {
        double position = Math.min(rate[i] / spacing, NODES - 1);
        int node = Math.min((int) position, NODES - 2);
        double mass = weight[i] * grown[i];
        sums[start(m) + node] += mass * (node + 1 - position);
        sums[start(m) + node + 1] += mass * (position - node);
      }
    }
    return sums;
  }
}
