package org.riserva.engine.valuation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.payment.Leg;
import org.riserva.engine.payment.Legs;
import org.riserva.engine.payment.PaymentKind;
import org.riserva.engine.payment.Timeline;
import org.riserva.engine.pricing.Cohort;
import org.riserva.engine.pricing.Pool;
import org.riserva.engine.simulation.kernel.Arena;

/**
 * The figures of a run of policies of one cohort, added to those of its tariff. Payments that meet
 * many markets are pooled first and priced once; the rest are priced policy by policy.
 */
final class CohortSums {
  private final ValuedPolicy valued;
  private final TotalsLayout figures;
  private final double[] sums;
  private final Pool[] pools;
  private final Series.Adder[] adders;
  private final List<FlowSums> flows = new ArrayList<>();
  private final Arena arena;

  /** The expected payments of one measure, by kind and step. */
  private final class FlowSums {
    private final Series.OfFlows series;
    private final Timeline timeline;
    private final int steps;
    private final double[] @Nullable [] byKind = new double[PaymentKind.ALL.size()][];

    FlowSums(Series.OfFlows series) {
      this.series = series;
      timeline = valued.plan.cohort.timeline(series.measure().prices.rule());
      steps = timeline.stepOf(valued.plan.cohort.demand().months());
    }

    void add() {
      Flows own = valued.flows(series.measure());
      for (int index = 0; index < own.payments().kinds(); index++) {
        PaymentKind kind = own.payments().kind(index);
        double[] values = byKind[kind.index()];
        if (values == null) {
          values = arena.atLeast(steps + 1);
          Arrays.fill(values, 0);
          byKind[kind.index()] = values;
        }
        own.addValues(kind, valued.policy().count(), values);
      }
    }

    void close() {
      Flows last = valued.flows(series.measure());
      Series.Adder adder = new Series.Adder(series.series(), sums);
      for (PaymentKind kind : PaymentKind.ALL) {
        double[] values = byKind[kind.index()];
        for (int step = 1; values != null && step <= steps; step++) {
          if (values[step] != 0) {
            int month = timeline.countedIn(kind.moment(), step);
            double amount = values[step] / last.discount(kind.moment(), step);
            series.contribution().add(new Series.Flow(kind, month, values[step], amount), adder);
          }
        }
      }
    }
  }

  /** Takes the tariff's figures, to add to. */
  CohortSums(ValuedPolicy valued, TotalsLayout figures, double[] sums, Arena arena) {
    this.valued = valued;
    this.figures = figures;
    this.sums = sums;
    this.arena = arena;
    Cohort cohort = valued.plan.cohort;
    pools = new Pool[valued.plan.pools.size()];
    Arrays.setAll(
        pools, pool -> new Pool(cohort.timeline().stepOf(cohort.demand().months()), arena));
    adders =
        figures.series().stream()
            .map(series -> new Series.Adder(series.series(), sums))
            .toArray(Series.Adder[]::new);
    figures.flows().forEach(series -> flows.add(new FlowSums(series)));
  }

  /** Adds the row that is being valued, and leaves each of its own sums at that sum's place. */
  void add(double[] own) {
    for (Sum sum : figures.sums()) {
      double figure = sum.figure.applyAsDouble(valued);
      if (!Double.isFinite(figure)) {
        throw new ArithmeticException("policy " + valued.policy().id() + " has no finite value");
      }
      own[sum.start] = figure;
      sums[sum.start] += figure;
    }
    for (int series = 0; series < adders.length; series++) {
      figures.series().get(series).contribution().add(valued, adders[series]);
    }
    flows.forEach(FlowSums::add);
    for (int pool = 0; pool < pools.length; pool++) {
      valued.addTo(pools[pool], valued.plan.pools.get(pool).get(0));
    }
    for (Measure measure : valued.plan.unpooled) {
      valued.addLegs(measure, sums, figures.entry(measure, Leg.DEATH));
    }
    sums[figures.rows()]++;
  }

  /** Prices the pools and hands over the cash flows, after the last row. */
  void close() {
    flows.forEach(FlowSums::close);
    for (int pool = 0; pool < pools.length; pool++) {
      Map<Integer, Legs> byProduct = new HashMap<>();
      Pool pooled = pools[pool];
      for (Measure measure : valued.plan.pools.get(pool)) {
        Legs legs =
            byProduct.computeIfAbsent(
                valued.plan.product[measure.index], product -> valued.value(pooled, measure));
        for (Leg leg : Leg.ALL) {
          sums[figures.entry(measure, leg)] += legs.of(leg);
        }
      }
    }
  }
}
