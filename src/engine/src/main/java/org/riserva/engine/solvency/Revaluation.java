package org.riserva.engine.solvency;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.asset.Asset;
import org.riserva.engine.extrapolation.RiskFree;
import org.riserva.engine.ownfunds.Position;
import org.riserva.engine.regulation.RuleSet;
import org.riserva.engine.scr.AssetClaims;
import org.riserva.engine.scr.Charge;
import org.riserva.engine.scr.FutureYear;
import org.riserva.engine.scr.Risk;
import org.riserva.engine.scr.Scenario;

/**
 * All that valuing the policies and the assets under one rule set has given.
 *
 * @param lines the valued policies of each line of business, and each supplied provision
 * @param unadjusted the same without the volatility adjustment, for the risk margin
 * @param cashFlows of the valued policies
 * @param investments absent without assets
 */
public record Revaluation(
    RuleSet rules,
    RiskFree curves,
    List<Line> lines,
    List<Line> unadjusted,
    List<CashFlowYear> cashFlows,
    @Nullable Investments investments) {

  /**
   * Some business of one line.
   *
   * @param capitalAtRisk net of reinsurance
   * @param life what each life shock does to its best estimate
   * @param future from today until its last payment; only the risk margin's lines have it
   * @param years its payments, without the recoverables
   * @param supplied absent for valued policies
   */
  public record Line(
      LineValue value,
      double capitalAtRisk,
      Map<Risk, Effect> life,
      List<FutureYear> future,
      List<LineYear> years,
      List<Ceded> ceded,
      List<RiskGroup> groups,
      @Nullable SuppliedProvision supplied) {}

  /**
   * What a shock does to a value.
   *
   * @param before of the contracts that it touches
   * @param rise not yet floored
   */
  public record Effect(double before, Charge rise) {
    public static final Effect NONE = new Effect(0, Charge.NONE);

    public Effect plus(Effect other) {
      return new Effect(before + other.before, rise.plus(other.rise));
    }
  }

  /**
   * What one reinsurer's treaties take of a line.
   *
   * @param value before the adjustment for default, which all else includes
   * @param life what each life shock does to the recoverables
   */
  public record Ceded(
      String reinsurer,
      double value,
      double adjustment,
      double discretionary,
      Map<Risk, Effect> life,
      List<LineYear> years) {
    public Ceded withoutYears() {
      return new Ceded(reinsurer, value, adjustment, discretionary, life, List.of());
    }
  }

  /**
   * The market scenarios, where the assets stand on the balance sheet, and what each derivative
   * does in the scenarios.
   *
   * @param absorbedDefault by fund: the share of a loss by default that discretionary benefits take
   */
  public record Investments(
      List<Scenario> scenarios,
      List<EquityHolding> equities,
      Map<Position, Double> positions,
      Map<Asset, List<AssetClaims.Effect>> hedges,
      Map<String, Double> absorbedDefault) {

    /** The same with more that the shocks touch. A scenario that it lacks comes last. */
    public Investments with(List<Scenario> more) {
      Map<List<@Nullable Object>, Scenario> all = new LinkedHashMap<>();
      Stream.concat(scenarios.stream(), more.stream())
          .forEach(one -> all.merge(Arrays.asList(one.risk(), one.subject()), one, Scenario::plus));
      return new Investments(
          List.copyOf(all.values()), equities, positions, hedges, absorbedDefault);
    }
  }
}
