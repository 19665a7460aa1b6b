package org.riserva.engine.pricing;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Function;
import org.riserva.engine.market.Cir;
import org.riserva.engine.simulation.Means;
import org.riserva.engine.simulation.PathBlock;
import org.riserva.engine.simulation.Statistics;
import org.riserva.engine.simulation.UnderlyingPaths;

/**
 * The price of the readjusted sum insured at each anniversary, split by where the CIR rate then
 * stands. A path is shared between the two nodes around its rate, so any payment that is the sum
 * insured times a function of the rate is priced by that function's values at the nodes.
 */
final class ConversionSums extends CohortStatistic {
  static final int NODES = 160;

  private final Crediting crediting;
  private final double jump;
  private final double spacing;
  private final double[][] bonds;

  private ConversionSums(Crediting crediting, double jump, Cir cir) {
    super(crediting);
    this.crediting = crediting;
    this.jump = jump;
    double level = Math.max(cir.mean(), crediting.rateStart());
    double deviation = cir.volatility() * Math.sqrt(level / (2 * cir.speed()));
    spacing = (level + 8 * deviation + 1e-4) / (NODES - 1);
    bonds = new double[NODES][Prices.LENGTH];
    for (int k = 1; k < Prices.LENGTH; k++) {
      double step = StrictMath.exp(-cir.sensitivity(k) * spacing);
      double bond = cir.bond(0, k);
      for (double[] atNode : bonds) {
        atNode[k] = bond;
        bond *= step;
      }
    }
  }

  static Function<Means, Conversion> request(Cohort cohort, View view, Statistics statistics) {
    Cir cir = requireNonNull(cohort.market().rates(), "annuity conversion needs a rate model");
    Crediting crediting = cohort.crediting(view, Growth.of(cohort.tariff(), view.rule()));
    double jump = cohort.jump(view);
    ConversionSums sums =
        statistics.shared(
            ConversionSums.class,
            List.of(crediting.key(), jump),
            () -> new ConversionSums(crediting, jump, cir));
    sums.serve(view);
    return means ->
        new Conversion(
            cohort,
            view,
            cir.startingAt(crediting.rateStart()),
            sums.bonds,
            means.of(sums, view.batch()));
  }

  @Override
  public double[] sum(PathBlock block) {
    UnderlyingPaths paths = block.of(crediting.underlying());
    double[] sums = new double[(crediting.years() + 1) * NODES];
    double[] grown = new double[paths.paths()];
    crediting.firstYear(paths, jump, grown);
    for (int m = 1; m <= crediting.years(); m++) {
      if (m > 1) {
        crediting.laterYear(paths, m, grown);
      }
      double[] weight = paths.weight(crediting.monthsTo(m));
      double[] rate = block.rate(crediting.monthsTo(m));
      for (int i = 0; i < grown.length; i++) {
        double position = Math.min(rate[i] / spacing, NODES - 1);
        int node = Math.min((int) position, NODES - 2);
        double mass = weight[i] * grown[i];
        sums[m * NODES + node] += mass * (node + 1 - position);
        sums[m * NODES + node + 1] += mass * (position - node);
      }
    }
    return sums;
  }
}
