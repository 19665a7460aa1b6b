package org.riserva.engine.revaluation;

import org.riserva.engine.market.MarketScenario;
import org.riserva.engine.payment.PaymentKind;
import org.riserva.engine.scr.Charge;
import org.riserva.engine.valuation.Experience;
import org.riserva.engine.valuation.Flows;
import org.riserva.engine.valuation.FundShock;
import org.riserva.engine.valuation.Plan;
import org.riserva.engine.valuation.ValuedPolicy;
import org.riserva.engine.valuation.reinsurance.Cession;

/**
 * What it costs if a policy leaves today in the worse of its ways, whatever the assumed rates: by
 * surrendering, or by stopping its premiums (Art. 142(6)). All its rows leave in the same way. The
 * overhead in its annual expense stays (EIOPA's Q&amp;A 1678).
 */
final class MassLapse {
  private final Split central;
  private final Split stopped;
  private final LifeShocks shocks;

  MassLapse(Plan plan, MarketScenario scenario, LifeShocks shocks) {
    this.shocks = shocks;
    central = Split.on(plan, Experience.BEST_ESTIMATE, scenario);
    stopped = Split.whereAsked(plan, Experience.BEST_ESTIMATE.stoppingAtOnce(), scenario);
  }

  /** The share of such policies that leaves. */
  double share(ValuedPolicy row) {
    return row.tariff().assumptions().solvency().groupPension()
        ? shocks.pensionLapse()
        : shocks.massLapse();
  }

  /** The rise in a row's best estimate. */
  double net(ValuedPolicy row) {
    return surrenders(row) ? surrendering(row) : stopping(row);
  }

  /** The rise in its guaranteed part. */
  double gross(ValuedPolicy row) {
    if (surrenders(row)) {
      return row.surrenderValue() - central.guaranteed(row) + overhead(row);
    }
    return row.standing().canStop()
        ? stopped.guaranteed(row) - central.guaranteed(row) + overheadLeftByStopping(row)
        : 0;
  }

  /** The rise in what is recoverable under one of its treaties. */
  Charge ofCession(Cession cession) {
    ValuedPolicy row = cession.row();
    if (surrenders(row)) {
      return Charge.unabsorbed(cession.ofSavings() * row.surrenderValue())
          .minus(Recoverables.value(cession, central));
    }
    return ofStopping(cession);
  }

  /** The same if it stops its premiums. */
  Charge ofStopping(Cession cession) {
    return cession.row().standing().canStop()
        ? Recoverables.value(cession, stopped).minus(Recoverables.value(cession, central))
        : Charge.NONE;
  }

  /**
   * Its share of a row leaves its fund at book value at once, or stays in it paid up. The
   * shareholders bear the overhead that is left.
   */
  void leave(ValuedPolicy row, FundShock.Changes changes) {
    double share = share(row);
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
    return row.standing().canStop()
        ? stopped.value(row) - central.value(row) + overheadLeftByStopping(row)
        : 0;
  }

  /** Adds today's value of the overhead that is paid after each whole year ahead. */
  void addOverhead(ValuedPolicy row, double[] byYear) {
    double share = overheadShare(row);
    if (share == 0) {
      return;
    }
    Flows flows = row.flows(central.full());
    PaymentKind kind = annualExpense(flows);
    double later = 0;
    int step = flows.steps();
    for (int t = byYear.length - 1; t > 0; t--) {
      for (; flows.timeline().month(step) > 12 * t; step--) {
        later += flows.value(kind, step);
      }
      byYear[t] +=
          row.standing().today() + 12 * t < row.standing().lastSurrender() ? share * later : 0;
    }
  }

  private double surrendering(ValuedPolicy row) {
    return row.surrenderValue() - central.value(row) + overhead(row);
  }

  /** A paid-up policy bears its own; term cover lapses. */
  private double overheadLeftByStopping(ValuedPolicy row) {
    return row.tariff().product().paysOnDeathOnly() ? overhead(row) : 0;
  }

  private double overhead(ValuedPolicy row) {
    double share = overheadShare(row);
    if (share == 0) {
      return 0;
    }
    Flows flows = row.flows(central.full());
    return share * flows.value(annualExpense(flows));
  }

  private static PaymentKind annualExpense(Flows flows) {
    return flows.timeline().timing().monthly()
        ? PaymentKind.MONTHLY_EXPENSE
        : PaymentKind.YEARLY_EXPENSE;
  }

  private static double overheadShare(ValuedPolicy row) {
    return row.policy().count() * row.tariff().assumptions().solvency().overheadShare();
  }
}
