package org.riserva.engine.revaluation;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.riserva.engine.market.MarketScenario;
import org.riserva.engine.scr.Charge;
import org.riserva.engine.scr.Risk;
import org.riserva.engine.solvency.Revaluation;
import org.riserva.engine.valuation.Experience;
import org.riserva.engine.valuation.FundShock;
import org.riserva.engine.valuation.Plan;
import org.riserva.engine.valuation.Response;
import org.riserva.engine.valuation.Series;
import org.riserva.engine.valuation.Totals;
import org.riserva.engine.valuation.ValuedPolicy;
import org.riserva.engine.valuation.reinsurance.Cession;
import org.riserva.engine.valuation.reinsurance.Cessions;

/**
 * Plans what each life shock does to the best estimate and to the recoverables. A policy counts,
 * gross too, only if its net value rises before reinsurance (Art. 137, 138, 142, 143). The expense
 * shock counts all that have expenses (Art. 140).
 */
final class LifeResponses {
  /** For each risk: the value that it touches, and its gross and net rise. */
  private static final int FIGURES = 3;

  private final Split central;
  private final Cessions cessions;
  private final List<Shock> shocks = new ArrayList<>();

  /** What the management of the funds at book value makes of each shock. */
  private final Map<Risk, Response> management = new EnumMap<>(Risk.class);

  /** The policies' figures while those funds keep their returns, and then each reinsurer's. */
  private final Series series;

  /**
   * A shock's effect on a row that it strikes in full, and the share of such rows that it strikes.
   */
  private record Shock(
      Risk risk,
      ToDoubleFunction<ValuedPolicy> share,
      ToDoubleFunction<ValuedPolicy> gross,
      ToDoubleFunction<ValuedPolicy> net,
      Function<Cession, Charge> ceded,
      FundShock inFunds) {
    boolean counts(double ofWholePolicy) {
      return ofWholePolicy > 0 || (risk == Risk.EXPENSE && ofWholePolicy != 0);
    }

    void applyToFund(ValuedPolicy row, FundShock.Changes changes) {
      if (counts(row.ofWholePolicy(net))) {
        inFunds.apply(row, changes);
      }
    }
  }

  LifeResponses(
      Plan plan, MarketScenario scenario, LifeShocks rules, MassLapse leaving, Cessions cessions) {
    this.cessions = cessions;
    Split base = Split.on(plan, Experience.BEST_ESTIMATE, scenario);
    central = base;
    rules
        .experiences()
        .forEach(
            (risk, experience) -> {
              Split shocked = Split.whereAsked(plan, experience, scenario);
              shocks.add(
                  new Shock(
                      risk,
                      p -> 1,
                      p -> shocked.guaranteed(p) - base.guaranteed(p),
                      p -> shocked.value(p) - base.value(p),
                      cession ->
                          Recoverables.value(cession, shocked)
                              .minus(Recoverables.value(cession, base)),
                      (p, changes) -> {
                        if (p.differs(shocked.full(), base.full())) {
                          changes.add(shocked.full(), 1);
                          changes.add(base.full(), -1);
                        }
                      }));
            });
    shocks.add(
        new Shock(
            Risk.LAPSE_MASS,
            leaving::share,
            leaving::gross,
            leaving::net,
            leaving::ofCession,
            leaving::leave));
    shocks.forEach(
        shock -> management.put(shock.risk(), plan.respond(scenario, shock::applyToFund)));
    series = plan.series(start(1 + cessions.reinsurers().size(), 0), this::add);
  }

  Map<Risk, Revaluation.Effect> ofBestEstimate(Totals totals) {
    Map<Risk, Revaluation.Effect> responses = read(totals, 0);
    addManagement(totals, 1, responses);
    return responses;
  }

  /** Before the adjustment for default, and while the funds at book value keep their returns. */
  Map<Risk, Revaluation.Effect> ofRecoverables(Totals totals, int reinsurer) {
    return read(totals, 1 + reinsurer);
  }

  /** Adds a share of what the management of those funds does to the best estimate. */
  void addManagement(Totals totals, double share, Map<Risk, Revaluation.Effect> effects) {
    management.forEach(
        (risk, response) ->
            effects.merge(
                risk,
                new Revaluation.Effect(0, new Charge(0, share * totals.of(response))),
                Revaluation.Effect::plus));
  }

  private void add(ValuedPolicy row, Series.Adder sums) {
    List<Cession> ceded = cessions.of(row);
    for (int number = 0; number < shocks.size(); number++) {
      Shock shock = shocks.get(number);
      double whole = row.ofWholePolicy(shock.net());
      if (!shock.counts(whole)) {
        continue;
      }
      double share = shock.share().applyAsDouble(row);
      double net = row.parts().size() == 1 ? whole : shock.net().applyAsDouble(row);
      add(
          sums,
          start(0, number),
          central.value(row),
          share * shock.gross().applyAsDouble(row),
          share * net);
      for (Cession cession : shock.risk() == Risk.EXPENSE ? List.<Cession>of() : ceded) {
        Charge rise = shock.ceded().apply(cession).times(share);
        add(
            sums,
            start(1 + cession.reinsurer(), number),
            cession.value(central.full()),
            rise.gross(),
            rise.net());
      }
    }
  }

  private static void add(Series.Adder sums, int start, double touched, double gross, double net) {
    sums.add(start, touched);
    sums.add(start + 1, gross);
    sums.add(start + 2, net);
  }

  private Map<Risk, Revaluation.Effect> read(Totals totals, int party) {
    double[] sums = totals.of(series);
    Map<Risk, Revaluation.Effect> responses = new EnumMap<>(Risk.class);
    for (int number = 0; number < shocks.size(); number++) {
      int start = start(party, number);
      responses.put(
          shocks.get(number).risk(),
          new Revaluation.Effect(sums[start], new Charge(sums[start + 1], sums[start + 2])));
    }
    return responses;
  }

  private int start(int party, int shock) {
    return FIGURES * (party * shocks.size() + shock);
  }
}
