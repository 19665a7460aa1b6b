package org.riserva.engine.revaluation;

import org.riserva.engine.market.MarketScenario;
import org.riserva.engine.valuation.Experience;
import org.riserva.engine.valuation.FundShock;
import org.riserva.engine.valuation.Plan;
import org.riserva.engine.valuation.ValuedPolicy;

/**
 * What it costs if a policy leaves today in the worse of its ways, whatever the assumed rates: by
 * surrendering, or by stopping its premiums (Art. 142(6)). All its rows leave in the same way.
 */
final class MassLapse {
  private final Split central;
  private final Split stopped;

  MassLapse(Plan plan, MarketScenario scenario) {
    central = Split.on(plan, Experience.BEST_ESTIMATE, scenario);
    stopped = Split.whereAsked(plan, Experience.BEST_ESTIMATE.stoppingAtOnce(), scenario);
  }

  /** The rise in a row's best estimate. */
  double net(ValuedPolicy row) {
    return surrenders(row) ? surrendering(row) : stopping(row);
  }

  /** The rise in its guaranteed part. */
  double gross(ValuedPolicy row) {
    if (surrenders(row)) {
      return row.surrenderValue() - central.guaranteed(row);
    }
    return row.standing().canStop() ? stopped.guaranteed(row) - central.guaranteed(row) : 0;
  }

  /** A share of a row leaves its fund at book value at once, or stays in it paid up. */
  void leave(ValuedPolicy row, double share, FundShock.Changes changes) {
    if (surrenders(row)) {
      changes.add(central.full(), -share);
      changes.payToday(share * row.surrenderValue());
    } else if (row.standing().canStop()) {
      changes.add(central.full(), -share);
      changes.add(stopped.full(), share);
    }
  }

  /** Whether the policy can be surrendered, and stopping its premiums would be no worse. */
  boolean surrenders(ValuedPolicy row) {
    if (!row.standing().canSurrender()) {
      return false;
    }
    return row.ofWholePolicy(part -> part.standing().canStop() ? 1 : 0) == 0
        || row.ofWholePolicy(this::surrendering) >= row.ofWholePolicy(this::stopping);
  }

  double stopping(ValuedPolicy row) {
    return row.standing().canStop() ? stopped.value(row) - central.value(row) : 0;
  }

  private double surrendering(ValuedPolicy row) {
    return row.surrenderValue() - central.value(row);
  }
}
