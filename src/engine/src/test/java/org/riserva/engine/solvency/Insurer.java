package org.riserva.engine.solvency;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.riserva.engine.asset.Asset;
import org.riserva.engine.asset.AssetType;
import org.riserva.engine.asset.Treatment;
import org.riserva.engine.curve.Curve;
import org.riserva.engine.extrapolation.RiskFree;
import org.riserva.engine.extrapolation.RiskFreeTerms;
import org.riserva.engine.ownfunds.Accounts;
import org.riserva.engine.ownfunds.Accounts.Entry;
import org.riserva.engine.ownfunds.Accounts.Item;
import org.riserva.engine.ownfunds.Position;
import org.riserva.engine.ownfunds.Tier;
import org.riserva.engine.regulation.ParameterOverride;
import org.riserva.engine.regulation.Regime;
import org.riserva.engine.regulation.RuleSet;
import org.riserva.engine.scr.Charge;
import org.riserva.engine.scr.CounterpartyExposure;
import org.riserva.engine.scr.FutureYear;
import org.riserva.engine.scr.LineOfBusiness;
import org.riserva.engine.scr.Risk;
import org.riserva.engine.scr.Scenario;
import org.riserva.engine.valuation.Cover;

/** A small insurer in round figures, already valued, whose risks halve after a year and end. */
public final class Insurer {
  private Insurer() {}

  /** A line that has half of everything left after a year, and gets no more premiums. */
  static Revaluation.Line halving(LineValue value, Map<Risk, Charge> charges) {
    Map<Risk, Double> later = new HashMap<>();
    charges.forEach((risk, charge) -> later.put(risk, charge.net() / 2));
    Map<Risk, Revaluation.Effect> life = new HashMap<>();
    charges.forEach(
        (risk, charge) -> life.put(risk, new Revaluation.Effect(value.bestEstimate(), charge)));
    return new Revaluation.Line(
        value,
        value.line() == LineOfBusiness.OTHER ? 5000 : 0,
        life,
        List.of(
            new FutureYear(Map.of(), value.bestEstimate(), value.benefits(), 0, 0),
            new FutureYear(later, value.bestEstimate() / 2, value.benefits() / 2, 0, 0)),
        List.of(),
        List.of(),
        List.of(),
        null);
  }

  public static StandardFormula standardFormula(double taxNetAssets) {
    var floor = new ParameterOverride(Regime.RULES_2016, "mcr.absolute_floor", "", 4, "Millions");
    RuleSet rules = RuleSet.of(Regime.RULES_2016, List.of(floor));
    List<Revaluation.Line> lines =
        List.of(
            halving(
                new LineValue(LineOfBusiness.WITH_PROFIT, 1000, 800, 200, 1000, 1100, 50, 150, 900),
                Map.of(Risk.LAPSE_MASS, new Charge(40, 16))),
            halving(
                new LineValue(LineOfBusiness.UNIT_LINKED, 500, 500, 0, 200, 490, 10, 0, 480),
                Map.of(Risk.MORTALITY, Charge.unabsorbed(-12))),
            halving(
                new LineValue(LineOfBusiness.OTHER, 100, 100, 0, 160, 300, 20, 220, 140),
                Map.of(Risk.MORTALITY, Charge.unabsorbed(42))));
    var investments =
        new Revaluation.Investments(
            List.of(new Scenario(Risk.EQUITY_TYPE1, null, 400, 244, 1600, 1544, 1484)),
            List.of(new EquityHolding(Risk.EQUITY_TYPE1, Treatment.ORDINARY, 400, 0.39)),
            Map.of(
                Position.LISTED_EQUITIES, 400.0,
                Position.GOVERNMENT_BONDS, 900.0,
                Position.LINKED_ASSETS, 500.0,
                Position.CASH, 29.0,
                Position.INTANGIBLES, 10.0),
            Map.of(),
            Map.of());
    RiskFree curves =
        RiskFree.of(rules, Curve.flat(0.02), RiskFreeTerms.AS_GIVEN, Cover.DATE, "EUR", true);
    return Aggregation.of(
        new Revaluation(rules, curves, lines, lines, List.of(), investments),
        new SolvencyInputs(
            List.of(asset(AssetType.CASH, 29), asset(AssetType.INTANGIBLE, 10)),
            List.of(
                claim(CounterpartyExposure.Kind.REINSURANCE, 22, LineOfBusiness.OTHER),
                claim(CounterpartyExposure.Kind.DERIVATIVE, -7, null)),
            accounts(taxNetAssets),
            0.0,
            new SolvencyInputs.Business(200.0, 150.0, 8.0, 0.25, 20, 6),
            SolvencyInputs.Supplied.NONE,
            List.of(floor),
            RiskFreeTerms.AS_GIVEN),
        "EUR",
        Map.of());
  }

  private static Accounts accounts(double taxNetAssets) {
    return new Accounts(
        List.of(
            new Entry(Item.SHARE_CAPITAL, 50, null),
            new Entry(Item.SHARE_PREMIUM, 11, null),
            new Entry(Item.INITIAL_FUND, 7, null),
            new Entry(Item.SURPLUS_FUNDS, 5, null),
            new Entry(Item.PREFERENCE_SHARES, 4, Tier.RESTRICTED),
            new Entry(Item.OWN_SHARES, 3, null),
            new Entry(Item.FORESEEABLE_DIVIDENDS, 2, null),
            new Entry(Item.SUBORDINATED_DEBT, 60, Tier.TWO),
            new Entry(Item.TAX_NET_ASSETS, taxNetAssets, null)));
  }

  private static Asset asset(AssetType type, double value) {
    return new Asset(
        type.name(), null, type, Treatment.ORDINARY, "Group", "EUR", value, null, null, null);
  }

  private static CounterpartyExposure claim(
      CounterpartyExposure.Kind kind, double value, LineOfBusiness line) {
    return new CounterpartyExposure(
        "Group",
        kind,
        value,
        CounterpartyExposure.Credit.UNRATED,
        CounterpartyExposure.Cover.NONE,
        line);
  }
}
