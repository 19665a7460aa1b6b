package org.riserva.engine.revaluation;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.asset.Asset;
import org.riserva.engine.asset.AssetType;
import org.riserva.engine.asset.SuppliedValues;
import org.riserva.engine.asset.SuppliedValues.Shock;
import org.riserva.engine.asset.Treatment;
import org.riserva.engine.curve.Curve;
import org.riserva.engine.extrapolation.InterestShock;
import org.riserva.engine.extrapolation.RiskFree;
import org.riserva.engine.market.Fund;
import org.riserva.engine.ownfunds.Accounts;
import org.riserva.engine.regulation.RuleSet;
import org.riserva.engine.scr.AssetClaims;
import org.riserva.engine.scr.AssetShocks;
import org.riserva.engine.scr.Concentration;
import org.riserva.engine.scr.Risk;
import org.riserva.engine.scr.Scenario;
import org.riserva.engine.scr.SpreadStress;
import org.riserva.engine.solvency.EquityHolding;
import org.riserva.engine.solvency.Revaluation;
import org.riserva.engine.solvency.SolvencyInputs;

/**
 * Applies one rule set's market shocks (Art. 164 to 188) to the looked-through assets, and to the
 * debts in the books. The equity of a fund that lists no assets is of type 1, and its bond is free
 * of credit risk.
 */
final class MarketShocks {
  private final RuleSet rules;
  private final RiskFree curves;
  private final Holdings holdings;
  private final @Nullable Double symmetricAdjustment;
  private final String reporting;
  private final List<Asset> assets;
  private final List<Accounts.Entry> debts;
  private final Repricing prices;
  private final List<MarketShock> shocks = new ArrayList<>();
  private final List<EquityHolding> equities = new ArrayList<>();

  /** What the shocks do to debts, and to derivatives that are liabilities. */
  private final List<Scenario> owed = new ArrayList<>();

  private final Map<Asset, List<AssetClaims.Effect>> effects = new HashMap<>();

  /**
   * What a shock does to one asset: the value that it touches, and the loss on it. A shock lists
   * them by index.
   */
  private record Hit(int index, Asset asset, double value, double loss) {}

  /** What a shock does to a fund that lists no assets: the share that it touches, and J. */
  private record Move(double share, double jump) {}

  /** What a shock does to one debt. */
  private record Rise(double before, double factor) {}

  MarketShocks(
      RuleSet rules,
      RiskFree curves,
      Holdings holdings,
      SolvencyInputs inputs,
      LocalDate date,
      String currency) {
    this.rules = rules;
    this.curves = curves;
    this.holdings = holdings;
    this.symmetricAdjustment = inputs.symmetricAdjustment();
    this.reporting = currency;
    this.assets = holdings.lookedThrough();
    this.debts = inputs.accounts() == null ? List.of() : inputs.accounts().debts();
    this.prices = holdings.on(curves, date);
    Set<String> foreign = new LinkedHashSet<>(holdings.currencies());
    debts.forEach(debt -> foreign.add(currencyOf(debt)));
    foreign.remove(reporting);
    interest(reporting);
    foreign.forEach(this::interest);
    equity(Risk.EQUITY_TYPE1, AssetType.EQUITY_TYPE1);
    equity(Risk.EQUITY_TYPE2, AssetType.EQUITY_TYPE2);
    equity(Risk.INFRASTRUCTURE, AssetType.INFRASTRUCTURE_EQUITY);
    equity(Risk.INFRASTRUCTURE_CORPORATE, AssetType.INFRASTRUCTURE_CORPORATE_EQUITY);
    property();
    spread(Risk.SPREAD, type -> type != AssetType.SECURITISATION);
    spread(Risk.SECURITISATION, type -> type == AssetType.SECURITISATION);
    concentration();
    for (String code : foreign) {
      currency(Risk.CURRENCY_UP, code, rules.value("currency.shock", code));
      currency(Risk.CURRENCY_DOWN, code, -rules.value("currency.shock", code));
    }
  }

  List<MarketShock> shocks() {
    return shocks;
  }

  /** Completes the shocks' scenarios, which so far have the assets and the policies. */
  Revaluation.Investments investments(
      List<Scenario> scenarios, Map<String, Double> absorbedDefault) {
    return new Revaluation.Investments(
            scenarios, equities, holdings.positions(), effects, absorbedDefault)
        .with(owed);
  }

  private void interest(String code) {
    interest(Risk.INTEREST_UP, InterestShock.UP, code);
    interest(Risk.INTEREST_DOWN, InterestShock.DOWN, code);
  }

  /** The policies are in the reporting currency, whose scenario alone has no subject. */
  private void interest(Risk risk, InterestShock shock, String code) {
    Curve before = curves.in(code).basic().curve();
    Curve after = curves.in(code).shockedBasic(shock);
    double[] values = prices.on(code, after);
    List<Hit> hits =
        hits(
            risk,
            code,
            asset -> asset.hasPaymentsIn(code),
            i -> assets.get(i).marketValue() - values[i]);
    List<Rise> rises = new ArrayList<>();
    for (Accounts.Entry debt : debts) {
      Double years = debt.duration();
      if (years != null && currencyOf(debt).equals(code)) {
        rises.add(new Rise(debt.amount(), after.discount(years) / before.discount(years)));
      }
    }
    if (!code.equals(reporting)) {
      add(risk, code, hits, rises, Map.of(), null);
      return;
    }
    Map<Fund, Move> moves = new LinkedHashMap<>();
    for (Fund fund : unlisted()) {
      moves.put(fund, new Move(1 - fund.equityShare(), fund.jumpWithCurve(before, after)));
    }
    add(risk, null, hits, rises, moves, curves.shockedAdjusted(shock));
  }

  private void equity(Risk risk, AssetType type) {
    Map<Fund, Move> moves = new LinkedHashMap<>();
    Map<Treatment, Double> values = new EnumMap<>(Treatment.class);
    for (Fund fund : unlisted()) {
      if (type == AssetType.EQUITY_TYPE1 && fund.equityShare() > 0) {
        double jump = fund.jump(1 - equityFall(type, Treatment.ORDINARY), 1);
        moves.put(fund, new Move(fund.equityShare(), jump));
        values.merge(
            Treatment.ORDINARY, holdings.impliedUnits(fund) * fund.equityShare(), Double::sum);
      }
    }
    Predicate<Asset> touched = asset -> asset.type().shockedAs() == type;
    assets.stream()
        .filter(touched)
        .forEach(asset -> values.merge(asset.treatment(), asset.marketValue(), Double::sum));
    values.forEach(
        (treatment, value) -> {
          if (value > 0) {
            equities.add(new EquityHolding(risk, treatment, value, equityFall(type, treatment)));
          }
        });
    List<Hit> hits =
        hits(
            risk,
            null,
            touched,
            i -> assets.get(i).marketValue() * equityFall(type, assets.get(i).treatment()));
    add(risk, null, hits, List.of(), moves, null);
  }

  private double equityFall(AssetType type, Treatment treatment) {
    double adjustment =
        treatment == Treatment.ORDINARY
            ? requireNonNull(symmetricAdjustment, "equity needs the symmetric adjustment")
            : 0;
    return AssetShocks.equity(rules, type, treatment, adjustment);
  }

  private void property() {
    double fall = rules.value("property.shock");
    List<Hit> hits =
        hits(
            Risk.PROPERTY,
            null,
            asset -> asset.type() == AssetType.PROPERTY,
            i -> assets.get(i).marketValue() * fall);
    add(Risk.PROPERTY, null, hits, List.of(), Map.of(), null);
  }

  private void spread(Risk risk, Predicate<AssetType> kind) {
    List<Hit> hits =
        hits(
            risk,
            null,
            asset ->
                (asset.type().isDebt() || asset.type() == AssetType.STRUCTURED_NOTE)
                    && kind.test(asset.type())
                    && AssetShocks.asExposure(rules, asset).isEmpty(),
            i ->
                assets.get(i).marketValue()
                    * SpreadStress.of(rules, assets.get(i), prices.modifiedDuration(i)));
    add(risk, null, hits, List.of(), Map.of(), null);
  }

  /** A name's loss is spread over its holdings, and so over the funds that have them. */
  private void concentration() {
    for (Concentration name : Concentration.find(rules, assets, holdings::atInsurersRisk)) {
      List<Hit> hits = new ArrayList<>();
      for (Asset asset : name.holdings()) {
        double value = holdings.atInsurersRisk(asset);
        hits.add(
            new Hit(holdings.indexOf(asset), asset, value, name.loss() * value / name.exposure()));
      }
      add(Risk.CONCENTRATION, name.name(), hits, List.of(), Map.of(), null);
    }
  }

  private void currency(Risk risk, String code, double rise) {
    List<Hit> hits =
        hits(
            risk,
            code,
            asset -> asset.currencies().contains(code),
            i -> -rise * prices.asset(i).valueIn(code));
    List<Rise> rises =
        debts.stream()
            .filter(debt -> currencyOf(debt).equals(code))
            .map(debt -> new Rise(debt.amount(), 1 + rise))
            .toList();
    add(risk, code, hits, rises, Map.of(), null);
  }

  /**
   * A value that is supplied for the shock takes the place of the computed one.
   *
   * @param code the currency that moves, if one does
   * @param loss of the asset at an index
   */
  private List<Hit> hits(
      Risk risk, @Nullable String code, Predicate<Asset> touched, IntToDoubleFunction loss) {
    List<Hit> hits = new ArrayList<>();
    for (int i = 0; i < assets.size(); i++) {
      Asset asset = assets.get(i);
      double value = asset.marketValue();
      OptionalDouble supplied = supplied(asset, risk, requireNonNullElse(code, asset.currency()));
      if (supplied.isPresent()) {
        hits.add(new Hit(i, asset, value, value - supplied.getAsDouble()));
      } else if (touched.test(asset)) {
        hits.add(new Hit(i, asset, value, loss.applyAsDouble(i)));
      }
    }
    return hits;
  }

  private OptionalDouble supplied(Asset asset, Risk risk, String code) {
    if (!(asset.instrument() instanceof SuppliedValues values) || risk == Risk.SECURITISATION) {
      return OptionalDouble.empty();
    }
    Shock shock = Shock.valueOf(risk.name());
    return values.after(shock, code, rules.regimeOf(shock.change()));
  }

  /** A shock that touches nothing is left out. */
  private void add(
      Risk risk,
      @Nullable String subject,
      List<Hit> hits,
      List<Rise> rises,
      Map<Fund, Move> moves,
      @Nullable Curve curve) {
    if (hits.isEmpty() && rises.isEmpty() && moves.isEmpty() && curve == null) {
      return;
    }
    double before = 0;
    double loss = 0;

    Map<String, Double> lossByFund = new HashMap<>();
    for (Hit hit : hits) {
      if (hit.value() >= 0) {
        before += hit.value();
        loss += hit.loss();
      }

      if (hit.asset().fund() != null) {
        lossByFund.merge(hit.asset().fund(), hit.loss(), Double::sum);
      }
    }
    Map<String, Double> jumps = new HashMap<>();
    for (Fund fund : holdings.funds()) {
      Move move = moves.get(fund);
      if (move != null) {
        jumps.put(fund.name(), move.jump());
        before += holdings.impliedUnits(fund) * move.share();
        loss += holdings.impliedUnits(fund) * (1 - move.jump());
      } else if (holdings.listsAssets(fund)) {
        double fundLoss = lossByFund.getOrDefault(fund.name(), 0.0);
        jumps.put(fund.name(), Math.max(0, 1 - fundLoss / holdings.listedValue(fund)));
      }
    }
    shocks.add(
        new MarketShock(
            risk,
            subject,
            before,
            before - loss,
            jumps,
            curve,
            new AssetLosses(
                holdings,
                hits.stream().mapToInt(Hit::index).toArray(),
                hits.stream().mapToDouble(Hit::loss).toArray())));
    keepLiabilitiesAndHedges(risk, subject, hits, rises);
  }

  private void keepLiabilitiesAndHedges(
      Risk risk, @Nullable String subject, List<Hit> hits, List<Rise> rises) {
    double before = 0;
    double after = 0;
    for (Rise debt : rises) {
      before += debt.before();
      after += debt.before() * debt.factor();
    }
    for (Hit hit : hits) {
      if (hit.value() < 0) {
        before -= hit.value();
        after -= hit.value() - hit.loss();
      }
      if (hit.asset().type().isDerivative()) {
        effects
            .computeIfAbsent(hit.asset(), unused -> new ArrayList<>())
            .add(
                new AssetClaims.Effect(
                    risk, subject, hit.loss() * holdings.insurersShare(hit.asset())));
      }
    }
    if (before != 0) {
      owed.add(new Scenario(risk, subject, 0, 0, before, after, after));
    }
  }

  private String currencyOf(Accounts.Entry debt) {
    return requireNonNullElse(debt.currency(), reporting);
  }

  private List<Fund> unlisted() {
    return holdings.funds().stream().filter(fund -> !holdings.listsAssets(fund)).toList();
  }
}
