package org.riserva.engine.solvency;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.riserva.engine.regulation.RuleSet;
import org.riserva.engine.scr.LineOfBusiness;
import org.riserva.engine.scr.MinimumCapital;
import org.riserva.engine.scr.Segment;

/** The MCR's volumes: net of reinsurance, and before any transitional deduction (Art. 250, 251). */
final class MinimumVolumes {
  private MinimumVolumes() {}

  static MinimumCapital.Volumes life(Provisions provisions) {
    ToDoubleFunction<Provisions.Line> net =
        line ->
            line.value().guaranteed() - (line.recoverables() - line.parts().cededDiscretionary());
    return new MinimumCapital.Volumes(
        provisions.of(LineOfBusiness.WITH_PROFIT, net),
        provisions.netDiscretionary(),
        provisions.of(LineOfBusiness.UNIT_LINKED, net),
        provisions.of(LineOfBusiness.OTHER, net) + provisions.of(LineOfBusiness.HEALTH, net),
        provisions.capitalAtRisk());
  }

  /** A line's recoverables are spread over its segments by their positive best estimates. */
  static List<MinimumCapital.NonLife> nonLife(
      RuleSet rules, Provisions provisions, List<SuppliedProvision> given) {
    Map<Segment, Double> values = new EnumMap<>(Segment.class);
    for (Provisions.Supplied one : provisions.supplied()) {
      if (one.segment() != null) {
        values.merge(one.segment(), one.bestEstimate(), Double::sum);
      }
    }
    Map<LineOfBusiness, Double> positive = new EnumMap<>(LineOfBusiness.class);
    values.forEach(
        (segment, value) -> positive.merge(segment.line(), Math.max(0, value), Double::sum));
    List<MinimumCapital.NonLife> segments = new ArrayList<>();
    values.forEach(
        (segment, value) -> {
          double share = value > 0 ? value / requireNonNull(positive.get(segment.line())) : 0;
          double ceded = share * provisions.of(segment.line(), Provisions.Line::recoverables);
          double written =
              given.stream()
                  .filter(one -> one.segment() == segment)
                  .mapToDouble(one -> one.premiums().written())
                  .reduce(0, Double::sum);
          segments.add(MinimumCapital.NonLife.of(rules, segment, value - ceded, written));
        });
    return segments;
  }
}
