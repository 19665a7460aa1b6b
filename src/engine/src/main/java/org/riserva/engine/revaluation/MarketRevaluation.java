package org.riserva.engine.revaluation;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.contract.Tariff;
import org.riserva.engine.market.Fund;
import org.riserva.engine.market.Market;
import org.riserva.engine.market.MarketScenario;
import org.riserva.engine.scr.Charge;
import org.riserva.engine.scr.Risk;
import org.riserva.engine.scr.Scenario;
import org.riserva.engine.solvency.Revaluation;
import org.riserva.engine.valuation.Plan;
import org.riserva.engine.valuation.Totals;

/** Plans the policies' side of each market shock, and joins it to the assets' side. */
final class MarketRevaluation {

  private final MarketShocks shocks;
  private final @Nullable FundDefaults defaults;
  private final Split central;
  private final SplitTotal unmoved;
  private final JumpResponse jumps;
  private final Predicate<Tariff> atBookValue;

  /** By shock: the market after it, if it moves the curve or a fund at book value. */
  private final IdentityHashMap<MarketShock, SplitTotal> moved = new IdentityHashMap<>();

  MarketRevaluation(
      Plan plan,
      Liabilities liabilities,
      Holdings holdings,
      MarketShocks shocks,
      @Nullable FundDefaults defaults) {
    this.shocks = shocks;
    this.defaults = defaults;
    List<MarketShock> all = new ArrayList<>(shocks.shocks());
    if (defaults != null) {
      all.add(defaults.shock());
    }
    Market market = plan.book().market();
    MarketScenario today = liabilities.scenario();
    central = liabilities.central();
    unmoved = SplitTotal.on(plan, today);
    atBookValue = tariff -> market.bookFund(tariff.terms().fund()) != null;
    List<Fund> jumping =
        holdings.funds().stream().filter(fund -> market.bookFund(fund.name()) == null).toList();
    jumps = new JumpResponse(plan, today, jumping, all);
    for (MarketShock shock : all) {
      MarketScenario after = holdings.after(shock, today, plan.bookFunds());
      if (shock.curve() != null) {
        after = after.withCurve(shock.curve()).withJumps(jumping, shock::jump);
      }
      if (shock.curve() != null || !after.equals(today)) {
        moved.put(shock, SplitTotal.on(plan, after));
      }
    }
    Recoverables recoverables = liabilities.recoverables();
    if (recoverables != null) {
      recoverables.watch(unmoved);
      all.stream().map(moved::get).filter(Objects::nonNull).forEach(recoverables::watch);
      jumps.layers().forEach(recoverables::watchOutsideBookFunds);
    }
  }

  /** Takes the recoverables under the same rules, if there are treaties. */
  Revaluation.Investments results(Totals totals, Recoverables.@Nullable Adjusted ceded) {
    List<Scenario> scenarios = new ArrayList<>();
    for (MarketShock shock : shocks.shocks()) {
      Risk risk = shock.risk();
      Totals touched = totals.where(tariff -> touches(shock, tariff));
      Scenario scenario =
          new Scenario(risk, shock.subject(), shock.assetsBefore(), shock.assetsAfter(), 0, 0, 0)
              .plus(
                  Scenario.ofLiabilities(
                      risk,
                      shock.subject(),
                      central.value(touched),
                      rise(shock, totals, Reading.BEST_ESTIMATE)));
      scenarios.add(
          ceded == null
              ? scenario
              : scenario.plus(
                  Scenario.ofRecoverables(
                      risk, shock.subject(), ceded.value(touched), rise(shock, totals, ceded))));
    }
    return shocks.investments(scenarios, absorbedDefault(totals, ceded));
  }

  /**
   * By fund: the share of a loss by default that the discretionary benefits, net of reinsurance,
   * take.
   */
  private Map<String, Double> absorbedDefault(
      Totals totals, Recoverables.@Nullable Adjusted ceded) {
    Map<String, Double> shares = new TreeMap<>();
    if (defaults != null) {
      MarketShock shock = defaults.shock();
      defaults
          .losses()
          .forEach(
              (fund, loss) -> {
                Totals own = totals.where(tariff -> fund.equals(tariff.terms().referenceFund()));
                Charge rise =
                    rise(shock, own, Reading.BEST_ESTIMATE)
                        .minus(ceded == null ? Charge.NONE : rise(shock, own, ceded));
                shares.put(fund, Math.max(0, Math.min(1, (rise.gross() - rise.net()) / loss)));
              });
    }
    return shares;
  }

  private Charge rise(MarketShock shock, Totals totals, Reading figure) {
    SplitTotal after = moved.get(shock);
    if (after == null) {
      return jumps.rise(shock, totals, figure);
    }
    return shock.curve() != null
        ? after.riseOver(unmoved, totals, figure)
        : jumps
            .rise(shock, totals, figure)
            .plus(after.riseOver(unmoved, totals.where(atBookValue), figure));
  }

  /** The curve touches every contract, and a fund those that follow it (EIOPA's Q&amp;A 1348). */
  private static boolean touches(MarketShock shock, Tariff tariff) {
    String fund = tariff.terms().referenceFund();
    return shock.curve() != null || (fund != null && shock.jumps().getOrDefault(fund, 1.0) != 1);
  }
}
