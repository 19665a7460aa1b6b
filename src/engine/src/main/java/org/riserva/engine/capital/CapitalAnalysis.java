package org.riserva.engine.capital;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.riserva.engine.capital.RiskMoves.Move;
import org.riserva.engine.capital.RiskMoves.Pair;
import org.riserva.engine.contract.Policy;
import org.riserva.engine.market.Market;
import org.riserva.engine.market.MarketScenario;
import org.riserva.engine.pricing.Rule;
import org.riserva.engine.reserve.ReserveBases;
import org.riserva.engine.valuation.Measure;
import org.riserva.engine.valuation.NotComputed;
import org.riserva.engine.valuation.Plan;
import org.riserva.engine.valuation.Sum;
import org.riserva.engine.valuation.Totals;

/**
 * Plans the risk capitals. A loss is the rise in the office reserve, less the rise in the units
 * that are held for linked policies.
 */
public final class CapitalAnalysis {

  private record Planned(Pair moves, Sum up, Sum down) {
    RiskLoss loss(Totals totals) {
      return new RiskLoss(moves.up().size(), totals.of(up), moves.down().size(), totals.of(down));
    }
  }

  private final Plan plan;
  private final Measure office;
  private final Optional<Planned> interest;
  private final Optional<Planned> equity;
  private final Optional<Planned> mortality;
  private final Planned surrender;
  private final boolean holdsEquity;

  public CapitalAnalysis(Plan plan, RealWorld realWorld) {
    this.plan = plan;
    Market market = plan.book().market();
    office = ReserveBases.on(plan).office();
    holdsEquity = plan.fundsInUse().stream().anyMatch(fund -> fund.equityShare() > 0);
    interest = RiskMoves.interest(market, realWorld).map(moves -> add("interest", moves));
    equity = RiskMoves.equity(market, realWorld).map(moves -> add("equity", moves));
    mortality =
        RiskMoves.mortality(plan.central(), realWorld).map(moves -> add("mortality", moves));
    surrender = add("surrender", RiskMoves.surrender(plan.central()));
  }

  /** The capitals of the chosen tariffs, as if they were the whole portfolio. */
  public RiskCapital riskCapital(Totals totals) {
    Optional<RiskLoss> rates = interest.map(risk -> risk.loss(totals));
    Optional<RiskLoss> shares = equity.map(risk -> risk.loss(totals));
    Optional<RiskLoss> deaths = mortality.map(risk -> risk.loss(totals));
    RiskLoss lapses = surrender.loss(totals);
    return new RiskCapital(
        rates.map(RiskLoss::capital).orElse(null),
        holdsEquity ? shares.map(RiskLoss::capital).orElse(null) : Double.valueOf(0),
        deaths.map(RiskLoss::capital).orElse(null),
        lapses.capital(),
        new RiskLosses(rates.orElse(null), shares.orElse(null), deaths.orElse(null), lapses));
  }

  public List<NotComputed> notComputed() {
    List<NotComputed> missing = new ArrayList<>();
    if (interest.isEmpty()) {
      missing.add(new NotComputed("riskCapital.interest", "it needs " + interestNeeds()));
    }
    if (equity.isEmpty() && holdsEquity) {
      String needs =
          plan.book().market().equity() == null
              ? "settings equity_volatility, equity_correlation and"
              : "setting";
      missing.add(new NotComputed("riskCapital.equity", "it needs the " + needs + " equity_drift"));
    }
    if (!missing.isEmpty()) {
      missing.add(
          new NotComputed("internalModel.market", "it needs the interest and equity capitals"));
    }
    if (mortality.isEmpty()) {
      missing.add(new NotComputed("internalModel.life", "it needs the mortality capital"));
      missing.add(
          new NotComputed("riskCapital.mortality", "it needs the setting mortality_volatility"));
    }
    if (!missing.isEmpty()) {
      missing.add(new NotComputed("internalModel.bscr", "it needs all four risk capitals"));
      missing.add(new NotComputed("internalModel.requiredCapital", "it needs the BSCR"));
    }
    return missing;
  }

  private String interestNeeds() {
    Market market = plan.book().market();
    if (market.rates() == null) {
      return "the rate model's settings and the setting rate_mean_real_world";
    }
    return market.oneFactor() == null ? RiskMoves.ONE_FACTOR : "the setting rate_mean_real_world";
  }

  private Planned add(String risk, Pair moves) {
    return new Planned(
        moves, loss(risk + "_up_loss", moves.up()), loss(risk + "_down_loss", moves.down()));
  }

  private Sum loss(String column, Move move) {
    Measure moved = plan.whereAsked(move.experience(), move.scenario(), Rule.FULL);
    return plan.column(
        column, p -> p.value(moved) - p.value(office) - unitsRise(p.policy(), move.scenario()));
  }

  private static double unitsRise(Policy policy, MarketScenario scenario) {
    return policy.tariff().product().linked()
        ? policy.count() * policy.sumInsured() * (scenario.jump(policy.tariff().terms().fund()) - 1)
        : 0;
  }
}
