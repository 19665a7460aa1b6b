package org.riserva.engine.revaluation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.riserva.engine.market.Fund;
import org.riserva.engine.market.MarketScenario;
import org.riserva.engine.scr.Charge;
import org.riserva.engine.valuation.Plan;
import org.riserva.engine.valuation.Total;
import org.riserva.engine.valuation.Totals;

/**
 * How the best estimate answers shocks that leave the curve alone and only make funds jump.
 *
 * <p>A row follows one fund, so the answer is a sum over funds of a function of that fund's J
 * alone. One valuation can therefore serve a different shock in each fund. Equity, property and
 * spread are valued at their own J. Names and currencies may be many: up to {@link #EXTRA_POINTS}
 * more values of J per fund are valued for them, the extremes among them, and any others are read
 * from a straight line between their neighbours.
 */
final class JumpResponse {
  private static final int EXTRA_POINTS = 6;

  private final Map<Fund, List<Double>> points = new LinkedHashMap<>();
  private final List<Total> layers = new ArrayList<>();

  JumpResponse(Plan plan, MarketScenario central, List<Fund> funds, List<MarketShock> shocks) {
    int depth = 1;
    for (Fund fund : funds) {
      List<Double> chosen = choose(fund, shocks);
      points.put(fund, chosen);
      depth = Math.max(depth, chosen.size());
    }
    for (int i = 0; i < depth; i++) {
      int layer = i;
      MarketScenario scenario =
          central.withJumps(
              funds, fund -> layer < pointsOf(fund).size() ? pointsOf(fund).get(layer) : 1);
      layers.add(plan.total(scenario));
    }
  }

  /** The markets that it reads. */
  List<Total> layers() {
    return layers;
  }

  /** The rise in a figure. Guaranteed with-profit benefits do not depend on the fund. */
  Charge rise(MarketShock shock, Totals totals, Reading figure) {
    double gross = 0;
    double net = 0;
    for (Fund fund : points.keySet()) {
      Totals ofFund = totals.where(tariff -> fund.name().equals(tariff.terms().referenceFund()));
      net += rise(fund, shock.jump(fund), ofFund, figure);
      gross +=
          rise(fund, shock.jump(fund), ofFund.where(tariff -> !Split.withProfit(tariff)), figure);
    }
    return new Charge(gross, net);
  }

  private double rise(Fund fund, double jump, Totals totals, Reading figure) {
    NavigableMap<Double, Total> valued = new TreeMap<>();
    for (int layer = 0; layer < pointsOf(fund).size(); layer++) {
      valued.put(pointsOf(fund).get(layer), layers.get(layer));
    }
    var below = requireNonNull(valued.floorEntry(jump));
    var above = requireNonNull(valued.ceilingEntry(jump));
    double width = above.getKey() - below.getKey();
    double low = figure.of(totals, below.getValue());
    double slope = width == 0 ? 0 : (figure.of(totals, above.getValue()) - low) / width;
    return low + slope * (jump - below.getKey()) - figure.of(totals, layers.get(0));
  }

  private List<Double> pointsOf(Fund fund) {
    return requireNonNull(points.get(fund));
  }

  /** J = 1 first; then the single shocks; then the extremes; then whichever is worst served. */
  private static List<Double> choose(Fund fund, List<MarketShock> shocks) {
    List<Double> chosen = new ArrayList<>(List.of(1.0));
    List<Double> others = new ArrayList<>();
    for (MarketShock shock : shocks) {
      if (shock.curve() == null) {
        addIfNew(shock.subject() == null ? chosen : others, shock.jump(fund));
      }
    }
    if (others.isEmpty()) {
      return chosen;
    }
    int most = chosen.size() + EXTRA_POINTS;
    others.sort(Comparator.naturalOrder());
    addIfNew(chosen, others.get(0));
    addIfNew(chosen, others.get(others.size() - 1));
    others.removeAll(chosen);
    while (chosen.size() < most && !others.isEmpty()) {
      Double farthest =
          others.stream().max(Comparator.comparingDouble(j -> gap(j, chosen))).orElseThrow();
      others.remove(farthest);
      chosen.add(farthest);
    }
    return chosen;
  }

  private static double gap(double jump, List<Double> chosen) {
    return chosen.stream().mapToDouble(point -> Math.abs(point - jump)).min().orElseThrow();
  }

  private static void addIfNew(List<Double> jumps, double jump) {
    if (!jumps.contains(jump)) {
      jumps.add(jump);
    }
  }
}
